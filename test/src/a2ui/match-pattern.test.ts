import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { A2uiError } from '../../../src/a2ui/error.js';
import { matches } from '../../../src/a2ui/match-pattern.js';
import { check } from '../../support/property.js';

const FREE = { spend() {} };

const PIECES = String.raw`a a b c . \d \w \s \. [ab] [^a] [\]a] [] ( ( ) ) (?: (?= (?! (?<= (?<! | * + ? *? {2} {1,2} {2,} { ^ $ \b \B \x61`;
const soupOf = (pieces, maxLength) => fc.array(fc.constantFrom(...pieces), { maxLength }).map((list) => list.join(''));

const { pattern: soundPattern } = fc.letrec((tie) => ({
  pattern: fc.array(tie('term'), { maxLength: 3 }).map((terms) => terms.join('')),
  term: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'b', '.', '\\d', '[ab]+', 'a*', 'b?', '^', '$', '\\b'),
    fc
      .tuple(tie('pattern'), tie('pattern'), fc.constantFrom('', '*', '+', '{2}', '{0,2}'))
      .map(([a, b, count]) => `(${a}|${b})${count}`),
    fc.tuple(fc.constantFrom('=', '!', '<=', '<!'), tie('pattern')).map(([kind, body]) => `(?${kind}${body})`),
  ),
}));

test('agrees with RegExp on every pattern and text, and refuses exactly what RegExp refuses', () =>
  check(
    fc.property(fc.oneof(soundPattern, soupOf(PIECES.split(' '), 8)), soupOf([...'aabc1 .{\n'], 7), (pattern, text) => {
      let expected;
      try {
        expected = new RegExp(pattern).test(text);
      } catch {
        return assert.throws(() => matches(pattern, text, FREE), A2uiError);
      }
      assert.equal(matches(pattern, text, FREE), expected);
    }),
    3000,
  ));

for (const pattern of ['^(a+)+$', '^(a|a)*$', '^(a*)*b', '(.*a){20}$', '^(?=(a+)+$)', '^(?:(?=.*x|a)a)*$']) {
  test(`the work of ${pattern} grows no faster than its text`, () => {
    const workOf = (length) => {
      let work = 0;
      assert.equal(matches(pattern, `${'a'.repeat(length)}!`, { spend: (more) => (work += more) }), false);
      return work;
    };
    assert.ok(workOf(5000) < workOf(500) * 11);
  });
}

test('a password rule with lookaheads is checked', () => {
  const rule = String.raw`^(?=.*[A-Z])(?=.*\d).{8,}$`;
  assert.deepEqual(
    ['harbour42', 'Harbour42', 'Har42'].map((text) => matches(rule, text, FREE)),
    [false, true, false],
  );
});

test('a Unicode property matches letters of any script', () => {
  assert.deepEqual(
    ['Zoë𠀀', 'Zo3'].map((text) => matches(String.raw`^\p{L}+$`, text, FREE)),
    [true, false],
  );
});

for (const [pattern, reason] of [
  [String.raw`(a*)\1`, /backreference/],
  ['((a{99}){99}){99}', /too large/],
  ['(){999999999999}', /too large/],
  [`${'('.repeat(99)}a${')'.repeat(99)}`, /too deep/],
]) {
  test(`${pattern.slice(0, 20)} is refused with its reason`, () =>
    assert.throws(() => matches(pattern, 'a', FREE), reason));
}
