// The repairs of TeX need no DOM, so they are tried here on random formulas, where `npm run fuzz` finds them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import temml from 'temml';
import { repairMisread, repairRejected } from '../../components/math/repairs/index.js';
import { check } from '../support/property.js';

const PIECES = String.raw`7 7 x = + _ __ ^ & # $ { } { } \ \\ \( \) \[ 利润 \text{ \boxed{ \frac \\frac \mu \left( \right) \middle| \newline \tag{ \begin{array}{ @{} \end{array} \begin{eqnarray} \end{eqnarray} \begin{cases} \end{cases} \multicolumn{2}{c}{`;
const soup = fc
  .array(fc.constantFrom(...PIECES.split(' '), ' ', '\n', '7%'), { maxLength: 25, size: 'max' })
  .map((pieces) => pieces.join(''));

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('x', '12', '\\alpha ', '5\\%', '\\text{if so}', '\\$3', '\\{a\\}'),
    fc
      .tuple(
        fc.constantFrom(
          'A+B',
          'A=B',
          '\\frac{A}{B}',
          '{A}^{B}',
          '\\left(A\\right)B',
          '\\boxed{A}B',
          '\\begin{cases}A&a\\\\B&b\\end{cases}',
        ),
        tie('formula'),
        tie('formula'),
      )
      .map(([form, first, second]) => form.replace(/[AB]/g, (name) => (name === 'A' ? first : second))),
  ),
}));

const sevensIn = (tex) => tex.split('7').length - 1;

test('no repair loses or repeats a number', () =>
  check(
    fc.property(soup, (tex) => {
      // A number in an array's column spacing is not meant to show.
      fc.pre(!tex.includes('{array}'));
      assert.equal(sevensIn(repairRejected(repairMisread(tex))), sevensIn(tex));
    }),
    500,
  ));

test('a formula that is right is left as it is', () =>
  check(fc.property(formula, (tex) => assert.equal(repairMisread(tex), tex))));

test('a right formula with every backslash doubled is restored', () =>
  check(
    fc.property(formula, (tex) => {
      const right = `\\sqrt{${tex}}`;
      assert.equal(repairMisread(right.replaceAll('\\', '\\\\')), right);
    }),
  ));

test('a right formula with one slip beside it can be typeset once it is repaired', () =>
  check(
    fc.property(
      formula,
      fc.constantFrom('\\left(', '\\right]', '= ____', '&= 1', '#1', '\\)', '\\text{a_b}', '\\'),
      (tex, slip) => {
        const mathMl = temml.renderToString(repairRejected(repairMisread(`${tex} ${slip}`)), {
          displayMode: true,
          throwOnError: true,
        });
        assert.match(mathMl, /^<math/);
      },
    ),
  ));
