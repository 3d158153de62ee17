import { expect } from '@open-wc/testing';
import { all, click, element, listen, one, shown, textsOf, type } from '../../support/dom.js';

const table = (rows, columns = ['Name', 'Size']) => element('outkit-table', { columns, rows });
const firstColumn = (root) => textsOf(root, 'td:first-child');

describe('<outkit-table>', () => {
  it('sorts up, down and back, and leaves the cells’ text alone', async () => {
    const sizes = await table([['1,200'], [''], ['85'], ['**14,050**']], ['Size']);
    const orders = [];
    for (let turn = 0; turn < 3; turn++) {
      await click(sizes, 'th button');
      orders.push([one(sizes, 'th').ariaSort, ...firstColumn(sizes)]);
    }
    expect(orders).to.eql([
      ['ascending', '85', '1,200', '14,050', ''],
      ['descending', '14,050', '1,200', '85', ''],
      [null, '1,200', '', '85', '14,050'],
    ]);
    expect(getComputedStyle(one(sizes, 'td')).textAlign).to.equal('end');
  });

  it('shows a price in the row that is still arriving, once a later cell has begun', async () => {
    const prices = await element('outkit-table', {
      columns: ['Price', 'Note'],
      rows: [['$420', '**Ne']],
      streaming: true,
    });
    expect(textsOf(prices, 'td')).to.eql(['$420', 'Ne']);
  });

  it('has no buttons in its header when it is not sortable', async () => {
    expect(all(await element('outkit-table', { columns: ['a'], rows: [[1]], sortable: false }), 'th button')).to.eql(
      [],
    );
  });

  it('has a filter once it is long, and a header that stays in view', async () => {
    expect(one(await table([['a', 1]]), 'input')).to.equal(undefined);
    const long = await table(Array.from({ length: 900 }, (_, index) => [`Row ${index}`, index]));
    const scroller = one(long, '.scroller');
    scroller.scrollTop = 2000;
    expect([all(long, 'tbody tr').length, one(long, 'thead').getBoundingClientRect().top]).to.eql([
      900,
      scroller.getBoundingClientRect().top,
    ]);
    await type(long, 'input', 'row 899');
    expect([firstColumn(long), shown(one(long, '.bar-title'))]).to.eql([['Row 899'], '1 of 900 rows']);
  });

  it('scrolls sideways where it is narrow', async () => {
    const wide = await table([Array(8).fill('Some words')], [...'abcdefgh']);
    wide.parentElement.style.width = '360px';
    expect([wide.offsetWidth, one(wide, '.scroller').scrollWidth > 360]).to.eql([360, true]);
  });

  it('offers a chart where it has labels and numbers', async () => {
    const button = '[aria-label="Show as a chart"]';
    expect(
      one(
        await table([
          ['a', 'x'],
          ['b', 'y'],
        ]),
        button,
      ),
    ).to.equal(undefined);
    const figures = await table([
      ['a', '$1k'],
      ['b', '$2k'],
    ]);
    const events = listen(figures);
    await click(figures, button);
    expect([all(figures, 'rect.column').length, one(figures, '.scroller').hidden, events[0].data]).to.eql([
      2,
      true,
      { view: 'chart' },
    ]);
  });
});
