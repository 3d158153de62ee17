import { expect, waitUntil } from '@open-wc/testing';
import { all, click, element, one, textsOf } from '../../support/dom.js';

const PROSE = 'A sentence of some length, which has to wrap in a narrow column';
const WAIT = { timeout: 10_000 };

async function tableOf(cell, { rows = 3, columns = 6, width = 728, label = 'Heading' } = {}) {
  const table = await element('outkit-table', {
    columns: Array(columns).fill(label),
    rows: Array.from({ length: rows }, () => Array(columns).fill(cell)),
  });
  table.parentElement.style.width = `${width}px`;
  return { table, scroller: one(table, '.scroller') };
}

describe('a table’s layout', () => {
  for (const cell of [
    PROSE,
    `https://example.com/${'path/'.repeat(20)}`,
    '`a_very_long_name_in_code()`',
    '長い日本語の文章がここに入ります',
    'Rechtsschutzversicherung',
  ]) {
    it(`hides nothing of 30 rows and 6 columns of ${cell.slice(0, 20)}`, async () => {
      const { scroller } = await tableOf(cell, { rows: 30 });
      expect(scroller.scrollWidth).to.equal(scroller.clientWidth);
      expect(scroller.scrollHeight).to.equal(scroller.clientHeight);
    });
  }

  it('keeps a long name whole where prose can make room', async () => {
    const { table } = await tableOf('', { columns: 2 });
    await Object.assign(table, { rows: [['`configuration_file_search_directories`', PROSE.repeat(4)]] }).flush();
    expect(one(table, 'code').getClientRects()).to.have.length(1);
  });

  it('fits two columns on a phone', async () => {
    const { scroller } = await tableOf(PROSE, { columns: 2, width: 328 });
    expect(scroller.scrollWidth).to.equal(scroller.clientWidth);
  });

  it('keeps to a height that the page sets', async () => {
    const { table, scroller } = await tableOf(PROSE);
    table.parentElement.style.setProperty('--outkit-table-max-height', '100px');
    expect(scroller.offsetHeight).to.equal(100);
  });

  for (const { kind, rows, label, side, sign } of [
    { kind: 'short', rows: 3, label: 'Heading', side: 'left', sign: 1 },
    { kind: 'long', rows: 200, label: 'Heading', side: 'left', sign: 1 },
    { kind: 'right-to-left', rows: 3, label: 'عنوان', side: 'right', sign: -1 },
  ]) {
    it(`keeps the first column of a ${kind} table in view, and shades the side that has more`, async () => {
      const { table, scroller } = await tableOf(PROSE, { rows, label, width: 328 });
      const isShaded = () => getComputedStyle(one(table, '.window'), '::after').content !== 'none';
      await waitUntil(isShaded, 'no shade', WAIT);
      scroller.scrollLeft = sign * 9999;
      await waitUntil(() => !isShaded(), 'a shade at the end', WAIT);
      const cell = one(table, 'td').getBoundingClientRect();
      expect(cell[side]).to.be.closeTo(scroller.getBoundingClientRect()[side], 1);
      expect(cell.width).to.be.below(scroller.clientWidth / 2);
    });
  }

  it('aligns figures to the end, but not the numbers that name the rows', async () => {
    const { table } = await tableOf('12', { rows: 1, columns: 2 });
    expect(all(table, 'td').map((cell) => getComputedStyle(cell).textAlign)).to.eql(['start', 'end']);
  });
});

describe('a table’s language', () => {
  async function sortedIn(language, cells) {
    const answer = await element('outkit-renderer');
    answer.parentElement.lang = language;
    await Object.assign(answer, {
      markdown: `| Day |\n|---|\n${cells.map((cell) => `| ${cell} |\n`).join('')}`,
    }).flush();
    await click(answer, 'th button');
    return textsOf(answer, 'td');
  }

  it('is that of the nearest lang, outside its shadow roots too', async () => {
    const days = ['12. März 2024', '20. Mai 2024', '3. Oktober 2024'];
    expect(await sortedIn('de', days.toReversed())).to.eql(days);
  });

  it('need not be Japanese for Japanese dates', async () => {
    const days = ['2024年3月12日', '2024年 10月3日'];
    expect(await sortedIn('en', days.toReversed())).to.eql(days);
  });
});
