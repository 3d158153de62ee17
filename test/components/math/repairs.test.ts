import { expect } from '@open-wc/testing';
import { all, element, one, shown } from '../../support/dom.js';

const tex = String.raw;
const formula = (source, display = true) => element('outkit-math', { tex: source, display });
const squeezed = (node) => shown(node).replace(/[\s\u2061]/g, '');

/** The characters of each line, or `undefined` if the formula is not typeset. */
async function linesOf(source, display) {
  const math = one(await formula(source, display), 'math');
  if (!math) return undefined;
  const rows = all(math, 'mtr');
  return (rows.length > 0 ? rows : [math]).map(squeezed);
}

describe('repairs of TeX', () => {
  for (const [behaviour, source, lines] of [
    ['a % after a number is a percent sign', tex`\text{tip} = 25% \times 80 = 20`, ['tip=25%×80=20']],
    ['a % after a number is a percent sign before words too', '5% of x', ['5%ofx']],
    ['a % after a number and a space is a percent sign', 'p = 25 %', ['p=25%']],
    ['a % between terms shows', 'n % 2 = 0', ['n%2=0']],
    ['a % in words shows', tex`\text{in % of all} = 1`, ['in%ofall=1']],
    ['an escaped % stays one sign', tex`15\% + 5%`, ['15%+5%']],
    ['a comment stays hidden', 'a + b % the sum\n= c%\n+ d', ['a+b=c+d']],
    ['a line break outside an environment breaks the line', 'p = 1 \\\\\nq = 2', ['p=1', 'q=2']],
    ['a line break at the end adds no line', tex`p = 1 \\ q = 2 \\ `, ['p=1', 'q=2']],
    ['a line break in a box breaks the line', tex`\boxed{p = 1 \\ q = 2}`, ['p=1', 'q=2']],
    ['lines keep their tags', tex`p \tag{a} \\ q \tag{b}`, ['p(a)', 'q(b)']],
    ['one backslash at the end of a line breaks it', 'p = 1 \\\nq = 2', ['p=1', 'q=2']],
    ['a line break before letters is no doubled command', tex`a\\bc`, ['a', 'bc']],
    ['doubled backslashes are single', tex`2 \\times \\pi`, ['2×π']],
    ['a & outside an environment aligns', tex`a &= b \\ &= c`, ['a=b', '=c']],
    ['a & on a single line does not show', 'a &= b', ['a=b']],
    ['reserved signs in words are literal', tex`\text{unit_price, R&D #1}`, ['unit_price,R&D#1']],
    ['math in words is math', tex`\text{\mu m \cdot s^{-2}}`, ['μm⋅s−2']],
    ['underscores are a blank to fill in', 'x = ___', ['x=___']],
    ['a hash and a dollar are signs', '#A = $5', ['#A=$5']],
    ['eqnarray is aligned', tex`\begin{eqnarray*}a &=& b \\ c &\le& d\end{eqnarray*}`, ['a=b', 'c≤d']],
    ['tabular is an array', tex`\begin{tabular}{p{2cm}@{}r}a & b \\ \cline{1-2} c & d\end{tabular}`, ['ab', 'cd']],
    ['a spanning cell shows', tex`\begin{array}{ccc}\multicolumn{2}{c}{a} & b\end{array}`, ['ab']],
    ['a fence needs no partner', tex`\left( a + b`, ['(a+b']],
    ['a pair of fences may span lines', tex`\begin{aligned}&\left( a \\ &b \right)\end{aligned}`, ['(a', 'b)']],
    ['delimiters inside a formula do not show', tex`\(a\) + b`, ['a+b']],
    ['operators of other packages are known', tex`\Var(X) + \lcm(a) + \sen x`, ['Var(X)+lcm(a)+senx']],
    ['units are known', tex`\SI{3}{kg} \mbox{ at } 20\celsius`, ['3kgat20°C']],
    ['a label does not show, and a reference shows its name', tex`\require{cancel}a \label{x} \eqref{y}`, ['a(y)']],
  ]) {
    it(behaviour, async () => expect(await linesOf(source)).to.eql(lines));
  }

  it('an inline formula may hold a display environment', async () => {
    expect(await linesOf(tex`\begin{align*}a &= b \\ &= c\end{align*}`, false)).to.eql(['a=b', '=c']);
  });

  it('words in other scripts stay whole, with their spaces', async () => {
    const math = await formula(tex`利润 = \frac{순 이익}{чистый доход} + x_总计`);
    expect(all(math, 'mtext').map(shown)).to.eql(['利润', '순 이익', 'чистый доход', '总计']);
  });

  it('the annotation holds the TeX as the model wrote it', async () => {
    expect(one(await formula(tex`5% \\ 利润`), 'semantics > annotation').textContent).to.equal(tex`5% \\ 利润`);
  });

  it('a definition does not outlive its formula', async () => {
    await formula(tex`\gdef\mine{1}\mine`);
    expect(await linesOf(tex`\mine`)).to.equal(undefined);
  });
});
