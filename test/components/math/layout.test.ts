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

  it('a display formula too wide for the answer breaks before a relation, and hides nothing', async () => {
    const answer = await narrow(
      tex`$$\mu_S = 100 \cdot \mu + 12 \cdot \sigma = 100 \cdot 3.5 + 12 \cdot 1.7078 \approx 370.49$$`,
    );
    const box = one(one(answer, 'outkit-math'), 'div');
    const numbers = all(answer, 'mn').map((number) => number.getBoundingClientRect());
    expect(box.scrollWidth).to.equal(box.clientWidth);
    expect(numbers.at(-1).top).to.be.above(numbers[0].bottom);
  });

  it('a display formula that fits stays on one line, with its fractions at full size', async () => {
    const math = await formula(tex`\frac{1}{2} + 300 + 400 = 700.5 = 700.50`);
    const [numerator, , first, , , last] = all(math, 'mn').map((number) => number.getBoundingClientRect());
    expect(last.top).to.be.closeTo(first.top, 1);
    expect(numerator.height).to.be.closeTo(first.height, 1);
  });

  it('brackets around a whole display formula still grow with it', async () => {
    const math = await formula(tex`\left( 100 + 200 = \frac{\frac{1200}{2}}{2} = 300 \right)`);
    expect(boxOf(math, 'mo').height).to.be.above(0.8 * boxOf(math, 'mfrac').height);
  });

  it('a display formula that cannot break fades at the edge that hides more of it', async () => {
    const answer = await narrow(`$$\\frac{${SUM}}{2}$$\n\n$$\\frac{1 + 2 + 3 + 4 + 5 + 6 + 7 + 8}{2}$$`);
    const [cut, whole] = all(answer, 'outkit-math').map((math) => getComputedStyle(one(math, 'div')).maskImage);
    expect(cut).to.include('gradient');
    expect(whole).to.equal('none');
  });

  it('a comma stays on the line of the formula before it, at any width', async () => {
    const answer = await renderer({ markdown: 'Take the value $x_1$, and go on' });
    const math = one(answer, 'outkit-math');
    const comma = new Range();
    comma.setStart(math.nextSibling, 0);
    comma.setEnd(math.nextSibling, 1);
    for (let width = 130; width < 200; width++) {
      answer.style.width = `${width}px`;
      expect(comma.getBoundingClientRect().left, `${width} px`).to.be.at.least(boxOf(math, 'math').right - 1);
    }
  });

  it('an operator after words keeps its space in a formula that wraps', async () => {
    const answer = await narrow(tex`So $\text{the average speed} = 1 + 2$ it is.`);
    expect(boxOf(answer, 'mo').left - boxOf(answer, 'mtext').right).to.be.above(3);
  });
});
