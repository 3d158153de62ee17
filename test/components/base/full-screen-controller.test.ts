import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import 'axe-core/axe.min.js';
import { all, click, element, one, press, renderer, textsOf, type } from '../../support/dom.js';

const BUTTON = '.full-screen';
const rowsOf = (count) => Array.from({ length: count }, (_, index) => [`Row ${index}`, index]);
const table = (count = 3, more = {}) =>
  element('outkit-table', { columns: ['Name', 'Size'], rows: rowsOf(count), ...more });
const SERIES = [
  { name: 'a', data: [1, 2] },
  { name: 'b', data: [3, 4] },
];
const isOpen = (root) => one(root, ':modal') !== undefined;
const escape = (root, selector = BUTTON) => press(root, selector, 'Escape', { composed: true });

describe('full screen', () => {
  it('covers the window from inside a transformed, clipped and skipped ancestor', async () => {
    const sizes = await table();
    sizes.parentElement.style.cssText = 'width: 200px; scale: 0.5; overflow: hidden; content-visibility: auto';
    await click(sizes, BUTTON);
    const { x, y, width, height } = one(sizes, '.frame').getBoundingClientRect();
    expect({ x, y, width, height }).to.eql({
      x: 0,
      y: 0,
      width: document.documentElement.clientWidth,
      height: innerHeight,
    });
  });

  it('is a named modal dialog without a WCAG violation', async () => {
    const sizes = await table(20);
    await click(sizes, BUTTON);
    expect(one(sizes, ':modal').ariaLabel).to.equal('Table');
    const { violations } = await window.axe.run(sizes, { runOnly: ['wcag2a', 'wcag2aa', 'wcag22aa'] });
    expect(violations.map(({ id }) => id)).to.eql([]);
  });

  it('closes by its button, which has the focus throughout', async () => {
    const sizes = await table(20);
    await click(sizes, BUTTON);
    expect(sizes.shadowRoot.activeElement.ariaLabel).to.equal('Close full screen');
    await click(sizes, BUTTON);
    expect(isOpen(sizes)).to.equal(false);
    expect(sizes.shadowRoot.activeElement.ariaLabel).to.equal('Full screen');
  });

  it('closes on Escape, which nothing around it hears', async () => {
    const sizes = await table();
    const heard = [];
    sizes.parentElement.addEventListener('keydown', ({ key }) => heard.push(key));
    await click(sizes, BUTTON);
    await escape(sizes);
    expect(isOpen(sizes)).to.equal(false);
    expect(heard).to.eql([]);
  });

  it('keeps the height of its place in the page', async () => {
    const sizes = await table();
    const { height } = sizes.getBoundingClientRect();
    await click(sizes, BUTTON);
    expect(sizes.getBoundingClientRect().height).to.be.closeTo(height, 0.1);
  });

  it('keeps the sort and the filter, there and back', async () => {
    const sizes = await table(20);
    await type(sizes, 'input', '9');
    await click(sizes, BUTTON);
    await click(sizes, 'th button', 1);
    await click(sizes, 'th button', 1);
    await escape(sizes, 'input');
    expect(textsOf(sizes, 'td:first-child')).to.eql(['Row 19', 'Row 9']);
  });

  it('carries the scroll position there and back', async () => {
    const sizes = await table(100);
    const scroller = one(sizes, '.scroller');
    scroller.scrollTop = 100;
    await click(sizes, BUTTON);
    expect(scroller.scrollTop).to.equal(100);
    scroller.scrollTop = 300;
    await escape(sizes);
    expect(scroller.scrollTop).to.equal(300);
  });

  it('returns to a scroll position that the larger box had no need of', async () => {
    const wide = await table(0, { columns: [...'abcd'], rows: [Array(4).fill('Wordswithoutagap')] });
    wide.parentElement.style.width = '240px';
    one(wide, '.scroller').scrollLeft = 90;
    await click(wide, BUTTON);
    await escape(wide);
    expect(one(wide, '.scroller').scrollLeft).to.equal(90);
  });

  it('goes on streaming, and stays open when the answer ends', async () => {
    const answer = await renderer();
    answer.feedText('| Name | Size |\n|---|---|\n| a | 1 |\n');
    await answer.flush();
    await click(answer, BUTTON);
    answer.feedText('| b | 2 |\n\nThat is all.');
    answer.feedDone();
    await answer.flush();
    expect(textsOf(one(answer, ':modal'), 'td')).to.eql(['a', '1', 'b', '2']);
  });

  const ENDINGS = {
    'is moved': (sizes) => sizes.parentElement.append(sizes),
    'is hidden': (sizes) => (sizes.parentElement.hidden = true),
    'loses its content': (sizes) => Object.assign(sizes, { columns: [], rows: [] }),
    'is printed': () => dispatchEvent(new Event('beforeprint')),
  };
  for (const [what, happen] of Object.entries(ENDINGS)) {
    it(`closes when its block ${what}`, async () => {
      const sizes = await table();
      await click(sizes, BUTTON);
      happen(sizes);
      await waitUntil(() => !one(sizes, 'dialog'), 'still open', { timeout: 10_000 });
      sizes.parentElement.hidden = false;
      await Object.assign(sizes, { rows: rowsOf(1) }).flush();
      expect(all(sizes, BUTTON).map(({ ariaLabel }) => ariaLabel)).to.eql(['Full screen']);
    });
  }

  for (const props of [{ type: 'bar' }, { horizontal: true }, { type: 'line' }, { type: 'pie' }, { type: 'scatter' }]) {
    it(`a chart with ${JSON.stringify(props)} fills the window, and takes its old size again`, async () => {
      const chart = await element('outkit-chart', { series: SERIES, ...props });
      chart.parentElement.style.width = '300px';
      const drawing = one(chart, '.plot svg').viewBox.baseVal;
      await waitUntil(() => drawing.width < 300, 'no redraw', { timeout: 10_000 });
      const { offsetHeight } = chart;
      await click(chart, BUTTON);
      expect(drawing.width).to.be.within(innerWidth - 60, innerWidth);
      expect(drawing.height).to.be.within(innerHeight - 120, innerHeight);
      await escape(chart);
      expect(chart.offsetHeight).to.equal(offsetHeight);
    });
  }

  it('a chart keeps a series off, and makes room for its data table', async () => {
    const chart = await element('outkit-chart', { series: SERIES });
    await click(chart, '.entry');
    await click(chart, BUTTON);
    expect(all(chart, '.column')).to.have.length(2);
    await nextFrame();
    const drawing = one(chart, '.plot svg').viewBox.baseVal;
    const { height } = drawing;
    await click(chart, 'summary');
    await waitUntil(() => drawing.height < height, 'no redraw', { timeout: 10_000 });
  });

  it('a table’s chart view fills the window too', async () => {
    const sizes = await table();
    await click(sizes, '[aria-label="Show as a chart"]');
    await click(sizes, BUTTON);
    expect(one(sizes, '.plot svg').viewBox.baseVal.height).to.be.within(innerHeight - 120, innerHeight);
  });
});
