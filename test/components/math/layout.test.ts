import { expect } from '@open-wc/testing';
import { all, element, one, renderer } from '../../support/dom.js';

const tex = String.raw;
const formula = (source) => element('outkit-math', { tex: source, display: true });
const boxOf = (root, selector) => one(root, selector).getBoundingClientRect();
const SUM = Array.from({ length: 15 }, (_, index) => `a_{${index}} x^{${index}}`).join(' + ');

async function narrow(markdown) {
  const answer = await renderer({ markdown });
  answer.style.width = '360px';
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  return answer;
}

describe('the look of math', () => {
  it('the kit’s font is ready when the first formula shows', async () => {
    await formula('x');
    expect([...document.fonts].map(({ family, status }) => `${family.replaceAll('"', '')} ${status}`)).to.eql([
      'Outkit Math loaded',
    ]);
  });

  it('a fence grows with what it holds', async () => {
    const math = await formula(tex`\begin{pmatrix}1\\2\\3\\4\\5\end{pmatrix}`);
    expect(boxOf(math, 'mo').height).to.be.above(0.9 * boxOf(math, 'mtable').height);
  });

  it('long division has its bracket', async () => {
    const math = await formula(tex`\longdiv{1234}`);
    expect(boxOf(math, '.longdiv-arc').height).to.be.above(boxOf(math, 'mn').height);
  });

  for (const [command, stroke] of [
    [tex`\cancelto{0}`, '.tml-cancelto'],
    [tex`\cancel`, '.upstrike'],
    [tex`\bcancel`, '.downstrike'],
    [tex`\sout`, '.sout'],
  ]) {
    it(`${command} draws over the whole term`, async () => {
      const math = await formula(`${command}{1111}`);
      const [line, term] = [boxOf(math, stroke), boxOf(math, 'mn')];
      expect(line.left).to.be.at.most(term.left + 1);
      expect(line.right).to.be.at.least(term.right - 1);
    });
  }

  it('a wide hat spans several letters', async () => {
    const math = await formula(tex`\widehat{xxxx}`);
    expect(boxOf(math, 'mo').width).to.be.above(2 * boxOf(math, 'mi').width);
  });

  describe('equation numbers', () => {
    const equation = (side) => tex`$$\begin{equation}${side}=1\end{equation}$$`;
    const ALIGN = tex`$$\begin{align}a&=1\\b&=2\end{align}$$`;
    const countsBefore = (answer) =>
      all(answer, 'math').map((math) => getComputedStyle(math.parentElement).counterReset.split(' ')[1]);

    it('an equation shows one', async () => {
      expect(boxOf(await renderer({ markdown: equation('x') }), '.tml-eqn').width).to.be.above(30);
    });

    it('count on through the answer, in reading order', async () => {
      const answer = await renderer({ markdown: `${equation('x')}\n\n> ${ALIGN}\n\n${equation('y')}` });
      expect(countsBefore(answer)).to.eql(['0', '1', '3']);
    });

    it('start again when the answer is replaced', async () => {
      const answer = await renderer({ markdown: `${ALIGN}\n\n${equation('x')}` });
      await Object.assign(answer, { markdown: `So:\n\n${equation('x')}` }).flush();
      expect(countsBefore(answer)).to.eql(['0']);
    });
  });

  it('a long inline sum wraps inside a narrow answer', async () => {
    const answer = await narrow(`So $${SUM}$ it is.`);
    const ends = all(answer, 'mn').map((number) => number.getBoundingClientRect().right);
    expect(Math.max(...ends)).to.be.at.most(answer.getBoundingClientRect().right);
  });

  it('an inline formula that cannot wrap scrolls by itself, by keyboard too', async () => {
    const answer = await narrow(tex`So $\left(${SUM}\right)$ it is.`);
    const scroller = one(answer, 'span[tabindex="0"]');
    scroller.scrollLeft = scroller.scrollWidth;
    expect(all(answer, 'mo').at(-1).getBoundingClientRect().right).to.be.at.most(answer.getBoundingClientRect().right);
  });

  it('an inline formula that fits is no stop for the keyboard', async () => {
    expect(all(await narrow(tex`So $\text{the average speed}$ it is.`), 'span[tabindex]')).to.eql([]);
  });

  it('an operator after words keeps its space in a formula that wraps', async () => {
    const answer = await narrow(tex`So $\text{the average speed} = 1 + 2$ it is.`);
    expect(boxOf(answer, 'mo').left - boxOf(answer, 'mtext').right).to.be.above(3);
  });
});
