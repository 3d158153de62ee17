import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chartBlock } from '../../../src/blocks/definitions/chart.js';
import { tableBlock } from '../../../src/blocks/definitions/table.js';
import { toMarkdown } from '../../../src/blocks/to-markdown.js';

const ROWS = [
  { id: 7, fill: 'red', month: 'May', sold: 3 },
  { id: 8, fill: 'blue', month: 'June', sold: 5 },
];
const PLAIN = { labels: ['May', 'June'], series: [{ name: 'sold', data: [3, 5] }] };
const BARS = { ...PLAIN, type: 'bar', stacked: false, horizontal: false, unit: '' };

for (const [shape, props, differences] of [
  ['rows with an xKey and a yKey', { data: ROWS, xKey: 'month', yKey: 'sold' }],
  ['rows with keyed series', { data: ROWS, xAxis: { dataKey: 'month' }, series: [{ dataKey: 'sold' }] }],
  ['rows with an xKey alone', { data: ROWS.map(({ month, sold }) => ({ month, sold })), xKey: 'month' }],
  ['rows whose label comes last', { data: ROWS.map(({ sold, month }) => ({ sold, month })) }],
  [
    'rows whose figures are text',
    {
      data: [
        { n: 1, sold: '3' },
        { n: 2, sold: '5' },
      ],
    },
    { labels: ['1', '2'] },
  ],
  ['values by label', { data: { May: 3, June: 5 } }, { series: [{ name: '', data: [3, 5] }] }],
  ['a type that says more', { ...PLAIN, type: 'stacked_area_chart' }, { type: 'area', stacked: true }],
  ['a title that is no text', { ...PLAIN, title: [{}] }],
  [
    'Chart.js options',
    {
      data: PLAIN,
      options: { indexAxis: 'y', plugins: { title: { text: 'Sales' } }, scales: { x: { title: { text: 'Boxes' } } } },
    },
    { horizontal: true, title: 'Sales', xLabel: 'Boxes' },
  ],
  [
    'ECharts options',
    {
      title: { text: 'Sales' },
      xAxis: { data: PLAIN.labels },
      yAxis: { name: 'Boxes' },
      series: [{ ...PLAIN.series[0], type: 'line' }],
    },
    { type: 'line', title: 'Sales', yLabel: 'Boxes' },
  ],
]) {
  test(`a chart reads ${shape}, and its own result unchanged`, () => {
    const chart = chartBlock.normalize(props);
    assert.deepEqual(chart, { ...BARS, ...differences });
    assert.deepEqual(chartBlock.normalize(chart), chart);
  });
}

test('a table reads columns and rows inside `data`, and a column’s `accessorKey`', () => {
  const table = tableBlock.normalize({ data: { columns: [{ header: 'When', accessorKey: 'month' }], rows: ROWS } });
  assert.equal(tableBlock.toMarkdown(table), '| When |\n| --- |\n| May |\n| June |');
});

test('a chart’s markdown has its title once, its description and the name of its axis', () => {
  const props = { ...PLAIN, title: 'Sales', description: 'By month', xLabel: 'Month' };
  assert.equal(
    toMarkdown([{ component: 'chart', props, meta: { title: 'Sales' } }]),
    '**Sales**\n\nBy month\n\n| Month | sold |\n| --- | --- |\n| May | 3 |\n| June | 5 |',
  );
});
