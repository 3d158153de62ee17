// Input far beyond real use. Anything quadratic in it would run past the test's timeout.
import { expect } from '@open-wc/testing';
import { all, element, one, renderer, shown, textsOf } from '../../support/dom.js';

describe('past a limit, what came before stays and a message says so', () => {
  const words = (count) => `Only the first ${count} are shown: the rest are over the limit.`;

  it('blocks', async () => {
    const answer = await renderer({ blocks: Array(5001).fill({ c: 'text' }) });
    expect([all(answer, '.block').length, shown(one(answer, '.notice'))]).to.eql([5000, words('5,000')]);
  });

  it('rows', async () => {
    const table = await element('outkit-table', { columns: ['n'], rows: [[1]] });
    table.rows = Array(100_001).fill([1]);
    await table.updateComplete;
    expect([textsOf(table, '.empty'), all(table, 'td').length > 0]).to.eql([[words('100,000')], true]);
    table.rows = [];
  });

  it('chart points', async () => {
    const chart = await renderer({
      spec: { c: 'chart', p: { type: 'line', series: [{ data: Array(100_001).fill(1) }] } },
    });
    expect([all(chart, '.line').length, shown(one(chart, '.notice'))]).to.eql([1, words('100,000')]);
  });
});
