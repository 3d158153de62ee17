import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { chartBlock } from '../../../../src/blocks/definitions/chart.js';
import { chartsOfTable } from '../../../../src/data/chart/from-table.js';
import { layOutChart } from '../../../../src/data/chart/layout.js';
import { roundScale } from '../../../../src/data/chart/scale.js';
import { TableModel } from '../../../../src/data/table-model.js';
import { check } from '../../../support/property.js';

const measure = (text) => text.length * 7;
const layOut = (props, width = 600, hidden = []) =>
  layOutChart(chartBlock.normalize(props), new Set(hidden), { width, fontSize: 12, measure }, 'Other');
const one = (type, data) => layOut({ type, series: [{ data }] });

test('a line through 41, null, 44 has a gap, not a zero', () => {
  const {
    marks: [{ line, dots }],
    labels,
  } = one('line', [41, null, 44]);
  assert.deepEqual([line.includes('L'), dots.length, labels.some(({ text }) => text === '0')], [false, 2, false]);
});

test('of bars 18, -27 and 6, one is below a zero line', () => {
  const {
    marks: [{ bars }],
    rules,
  } = one('bar', [18, -27, 6]);
  const zero = rules.find(({ isZero }) => isZero).from.y;
  assert.deepEqual(
    bars.map(({ y, height }) => y + height / 2 > zero),
    [false, true, false],
  );
  assert.ok(Math.abs(bars[1].height / bars[0].height - 1.5) < 1e-9);
});

test('stacks grow both ways from zero, and a hidden series leaves its colour to itself', () => {
  const props = { stacked: true, series: [{ data: [5] }, { data: [-5] }, { data: [5] }] };
  const [first, below, second] = layOut(props).marks.map(({ bars }) => bars[0]);
  assert.deepEqual([second.y + second.height, first.y + first.height], [first.y, below.y]);
  assert.deepEqual(
    layOut(props, 600, [0]).marks.map(({ colour }) => colour),
    [1, 2],
  );
});

test('a pie shares out what is positive, and joins the smallest of many', () => {
  assert.deepEqual(
    one('pie', [3, -2, 1]).legend.map(({ note }) => note),
    ['75%', '–', '25%'],
  );
  assert.equal(one('pie', Array(5000).fill(1)).legend.at(-1).name, 'Other');
});

const YEARS = {
  labels: ['a', 'b'],
  series: [
    { name: '2024', data: [3, 1] },
    { name: '2025', data: [10, 30] },
  ],
};

test('several series make a pie each, under one legend', () => {
  const { marks, labels, legend, count, readingAt } = layOut({ type: 'donut', ...YEARS });
  const readings = Array.from({ length: count }, (_, index) => readingAt(index));
  assert.deepEqual(
    readings.map(({ title, rows: [{ name, value }] }) => `${title} ${name} ${value}`),
    ['2024 a 3 (75%)', '2024 b 1 (25%)', '2025 a 10 (25%)', '2025 b 30 (75%)'],
  );
  assert.deepEqual(
    [marks.map(({ colour }) => colour), labels.map(({ text }) => text), legend],
    [
      [0, 1, 0, 1],
      ['4', '2024', '40', '2025'],
      [{ name: 'a' }, { name: 'b' }],
    ],
  );
});

test('the totals of several donuts are all large, or none is', () => {
  const donuts = { type: 'donut', series: [{ data: [1, 2] }, { data: [1234.5, 2] }] };
  const largeTotals = (width) => layOut(donuts, width).labels.filter(({ large }) => large).length;
  assert.deepEqual([largeTotals(600), largeTotals(260)], [2, 0]);
});

test('the pointer reads the pie that it is over, also where pies wrap, and nothing over an empty one', () => {
  for (const width of [200, 600]) {
    const { nearest, readingAt, labels } = layOut({ ...YEARS, type: 'pie', series: [...YEARS.series, {}] }, width);
    assert.deepEqual([0, 1, 2, 3].map(readingAt).map(nearest), [0, 1, 2, 3]);
    assert.equal(nearest(labels.at(-1)), -1);
  }
});

test('a slice that is large in any pie keeps its name, and series of one value each make one pie', () => {
  const series = [{ data: [...Array(9).fill(1000), 1] }, { data: [...Array(9).fill(0), 5] }];
  assert.equal(layOut({ type: 'pie', series }).legend[0].name, '10');
  assert.deepEqual(
    layOut({
      type: 'pie',
      series: [
        { name: 'a', data: [1] },
        { name: 'b', data: [3] },
      ],
    }).legend,
    [
      { name: 'a', note: '25%' },
      { name: 'b', note: '75%' },
    ],
  );
});

test('ticks are round and cover the data', () => {
  assert.deepEqual(roundScale(0, 0.3, 6).ticks, [0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3]);
  assert.deepEqual(roundScale(-27, 18, 6).ticks, [-30, -20, -10, 0, 10, 20]);
});

function boxOf({ x, y, text, anchor }) {
  const left = x - measure(text) * { middle: 0.5, end: 1 }[anchor];
  return { text, left, right: left + measure(text), top: y - 6, bottom: y + 6 };
}

test('whatever the data, all is finite, and labels lie inside the chart and never overlap', () => {
  const value = fc.oneof(
    fc.constant(null),
    fc.constant(0),
    fc.integer({ min: -2e6, max: 2e6 }),
    fc.double({ min: -1, max: 1, noNaN: true }).map((x) => +x.toFixed(4)),
  );
  const chart = fc.record({
    type: fc.constantFrom('bar', 'line', 'area', 'pie', 'donut', 'scatter'),
    labels: fc.array(fc.string({ minLength: 1, maxLength: 30, size: 'max' }), { maxLength: 50, size: 'max' }),
    series: fc.array(fc.record({ data: fc.array(value, { maxLength: 70, size: 'max' }) }), {
      minLength: 1,
      maxLength: 3,
    }),
    stacked: fc.boolean(),
    horizontal: fc.boolean(),
  });
  check(
    fc.property(chart, fc.integer({ min: 260, max: 1200 }), (props, width) => {
      fc.pre(!!chartBlock.normalize(props));
      const layout = layOut(props, width);
      assert.doesNotMatch(
        JSON.stringify([layout.marks, layout.rules, layout.count && layout.readingAt(0).x]),
        /NaN|null|Infinity/,
      );
      const boxes = layout.labels.filter(({ slanted }) => !slanted).map(boxOf);
      boxes.forEach((a, index) => {
        assert.ok(
          a.left >= -1 && a.right <= width + 1 && a.top >= -1 && a.bottom <= layout.height + 1,
          JSON.stringify(a),
        );
        for (const b of boxes.slice(0, index))
          assert.ok(
            a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top,
            JSON.stringify([a, b]),
          );
      });
      layout.labels
        .filter(({ slanted }) => slanted)
        .forEach(({ x, text }, index, all) => {
          assert.ok(x - measure(text) * Math.SQRT1_2 >= -1 && (!index || (x - all[index - 1].x) * Math.SQRT1_2 >= 14));
        });
    }),
    500,
  );
});

test('a table makes one chart for each unit, without its total', () => {
  const model = new TableModel(['#', 'Plan', 'Price', 'Cost', 'Wait'].map((label) => ({ key: label, label })));
  model.setRows([
    [1, 'A', '$1k', '$400', '300 ms'],
    [2, 'B', '$2k', '', '20 ms'],
    ['', '**Total**', '$3k', '$400', ''],
  ]);
  const charts = chartsOfTable(model, [0, 1, 2]);
  assert.deepEqual(
    charts.map(({ unit, labels, series }) => [unit, labels, series.map(({ data }) => data)]),
    [
      [
        '$',
        ['A', 'B'],
        [
          [1000, 2000],
          [400, null],
        ],
      ],
      ['ms', ['A', 'B'], [[300, 20]]],
    ],
  );
});
