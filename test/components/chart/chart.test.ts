import { expect, waitUntil } from '@open-wc/testing';
import { all, click, element, listen, one, press, shown, textsOf } from '../../support/dom.js';

const chart = (type, data, more) => element('outkit-chart', { type, series: [{ name: 'n', data }], ...more });
const MARKS = '.column, .columns, .line, .dot, .dots, .slice';

describe('<outkit-chart>', () => {
  it('draws a pie with one slice as a full circle', async () => {
    const slice = one(await chart('pie', [5]), '.slice');
    const { x, y, width, height } = slice.getBBox();
    const corners = [
      [0.3, 0.3],
      [0.7, 0.3],
      [0.3, 0.7],
      [0.7, 0.7],
    ];
    expect(width).to.be.closeTo(height, 1).and.above(150);
    expect(
      corners.every(([across, down]) => slice.isPointInFill({ x: x + width * across, y: y + height * down })),
    ).to.equal(true);
  });

  for (const type of ['bar', 'line', 'area', 'pie', 'donut', 'scatter']) {
    it(`${type}: one point, all zeros and 5,000 points lie inside the drawing`, async () => {
      for (const data of [[3], [0, 0, 0], Array.from({ length: 5000 }, (_, index) => Math.sin(index / 99) * index)]) {
        const drawn = await chart(type, data);
        const frame = one(drawn, '.plot').getBoundingClientRect();
        const boxes = all(drawn, `${MARKS}, text`)
          .map((mark) => mark.getBoundingClientRect())
          .filter(({ width }) => width);
        expect(all(drawn, MARKS).length).to.be.within(1, 20);
        expect(
          boxes.filter(
            (box) => box.left < frame.left - 6 || box.right > frame.right + 6 || box.bottom > frame.bottom + 1,
          ),
        ).to.eql([]);
      }
    });
  }

  it('reads its values by keyboard and by pointer', async () => {
    const bars = await chart('bar', [18, null, -2500], { labels: ['a', 'b', 'c'], unit: '$' });
    const readings = [];
    for (const key of ['ArrowRight', 'ArrowRight', 'End', 'Escape']) {
      await press(bars, '.plot', key);
      readings.push(shown(one(bars, '[role=status]')));
    }
    expect(readings).to.eql(['a n $18', 'b n –', 'c n −$2,500', '']);
    const { x, y } = one(bars, '.column').getBoundingClientRect();
    one(bars, '.plot').dispatchEvent(new PointerEvent('pointermove', { clientX: x, clientY: y }));
    await bars.flush();
    expect(shown(one(bars, '[role=status]'))).to.equal('a n $18');
  });

  it('switches a series off from its legend, and keeps it in its data table', async () => {
    const bars = await element('outkit-chart', {
      labels: ['x'],
      series: [
        { name: 'a', data: [1] },
        { name: 'b', data: [2] },
      ],
    });
    const events = listen(bars);
    await click(bars, '.entry');
    expect([all(bars, '.column').length, events[0].data, textsOf(bars, 'tr')]).to.eql([
      1,
      { index: 0, name: 'a', visible: false },
      ['a b', 'x 1 2'],
    ]);
  });

  it('keeps a series off while the chart grows, but not another that takes its place', async () => {
    const seriesOf = (...names) => names.map((name) => ({ name, data: [1] }));
    const drawnAfter = async (...names) => {
      const bars = await element('outkit-chart', { series: seriesOf('a', 'b') });
      await click(bars, '.entry');
      await Object.assign(bars, { series: seriesOf(...names) }).flush();
      return all(bars, '.column').length;
    };
    expect([await drawnAfter('a', 'b', 'c'), await drawnAfter('x', 'y'), await drawnAfter('a')]).to.eql([2, 2, 1]);
  });

  it('takes its colours from tokens, and follows its width after it has been moved', async () => {
    const bars = await chart('bar', [1, 2]);
    const holder = bars.parentElement;
    holder.append(bars);
    holder.style.cssText = 'width: 300px; --outkit-chart-1: rgb(1, 2, 3)';
    await waitUntil(() => one(bars, '.plot svg').viewBox.baseVal.width < 300, 'no redraw', { timeout: 10_000 });
    expect(getComputedStyle(one(bars, '.column')).fill).to.equal('rgb(1, 2, 3)');
  });
});
