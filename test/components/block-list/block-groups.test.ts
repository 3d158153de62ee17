import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import '../../../components/index.js';
import { all, one, renderer, textsOf } from '../../support/dom.js';

const WAIT = { timeout: 10_000 };

const numbersTo = (count) => Array.from({ length: count }, (_, index) => `Block ${index}`);
const show = (answer, blocks) => Object.assign(answer, { blocks }).flush();

describe('the groups of a very long answer', () => {
  afterEach(() => scrollTo(0, 0));

  it('keep the blocks in order as they come and go', async () => {
    const answer = await renderer();
    for (const count of [31, 33, 150, 64, 97, 5, 70]) {
      await show(answer, numbersTo(count));
      expect(textsOf(answer, '.block')).to.eql(numbersTo(count));
      expect(all(answer, '.blocks .group:empty')).to.eql([]);
    }
  });

  it('are gathered, so that few stand side by side', async () => {
    const answer = await renderer({ blocks: numbersTo(320) });
    expect(all(answer, '.blocks > .group')).to.have.length(13);
  });

  it('leave the same gap above every block but the first', async () => {
    const answer = await renderer({ blocks: numbersTo(70) });
    const gaps = all(answer, '.block').map((block) => getComputedStyle(block).marginTop);
    expect(gaps).to.eql(['0px', ...Array(69).fill('16px')]);
  });

  it('keep their height once the browser skips them', async () => {
    const answer = await renderer({ streaming: true });
    for (let count = 4; count <= 200; count += 4) {
      await show(answer, numbersTo(count));
      scrollTo(0, 1e7);
      await nextFrame();
      await nextFrame();
    }
    const [{ offsetHeight: lineHeight }] = all(answer, '.block').slice(-1);
    expect(answer.offsetHeight).to.be.closeTo(200 * (lineHeight + 16), 200);
  });

  it('let a table that was skipped meanwhile find out that it overflows', async () => {
    const cells = Array(6).fill('A sentence of some length');
    const table = { c: 'table', p: { columns: cells, rows: [cells] } };
    const answer = await renderer({ blocks: [table, ...numbersTo(200)] });
    const scroller = one(answer, '.scroller');
    await nextFrame();
    scrollTo(0, 1e7);
    await waitUntil(() => !scroller.checkVisibility({ contentVisibilityAuto: true }), 'never skipped', WAIT);
    await nextFrame();
    answer.parentElement.style.width = '300px';
    scrollTo(0, 0);
    await waitUntil(() => scroller.matches('.more-after'), 'never marked', WAIT);
  });
});
