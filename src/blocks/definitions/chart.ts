import type { Props } from '../../core/types.js';
import { isRecord } from '../../core/values.js';
import { CHART_TYPES, type ChartProps, type ChartSeries, type ChartType } from '../../data/chart/types.js';
import { parseQuantity } from '../../data/quantity.js';
import { flatText } from '../../data/flat-text.js';
import { captionAt, withCaption } from '../base/caption.js';
import { axisLabelAt, categoriesAt, keyedSeries, styleAt } from '../base/chart-dialects.js';
import { listAt, pairsAt, pick, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { pipeTable } from '../base/markdown-form.js';
import { arrayOf, BOOLEAN, enumOf, NUMBER, objectOf, STRING } from '../base/schema.js';

export type { ChartProps, ChartSeries, ChartType } from '../../data/chart/types.js';

export const MAX_CHART_POINTS = 100_000;

function numberOf(value: unknown): number | null {
  const number = typeof value === 'string' ? parseQuantity(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : null;
}

const hasNumber = (values: readonly (number | null)[]): boolean => values.some((value) => value !== null);

/** A point is a number, `[x, y]`, `{ x, y }` or `{ label, value }`. */
function yOf(point: unknown): unknown {
  if (Array.isArray(point)) return point[1];
  return isRecord(point) ? pick(point, 'y', 'value') : point;
}

function xOf(point: unknown): unknown {
  if (Array.isArray(point)) return point[0];
  return isRecord(point) ? pick(point, 'x', 'label', 'name') : undefined;
}

const isText = (value: unknown): boolean => typeof value === 'string' && numberOf(value) === null;
const COLOUR_KEYS = new Set(['fill', 'color', 'colour']);
const LABEL_KEYS = new Set(['year', 'month', 'week', 'day', 'date', 'name', 'label']);

const namesRow = (key: string, value: unknown): boolean =>
  LABEL_KEYS.has(key.toLowerCase()) || (isText(value) && !COLOUR_KEYS.has(key));

/** Rows such as `{ month, sales, costs }`: one key gives the labels, and each other one a series. */
function seriesOfRows(rows: unknown[]): Props[] {
  const [first] = rows;
  if (!isRecord(first) || yOf(first) != null) return [{ data: rows }];
  const keys = Object.keys(first);
  const label = keys.find((key) => namesRow(key, first[key])) ?? keys[0] ?? '';
  const names = keys.filter((key) => key !== label);
  return names.map((name) => ({ name, data: rows.filter(isRecord).map((row) => [row[label], row[name]]) }));
}

const isSeries = (item: unknown): item is Props => isRecord(item) && yOf(item) == null;

/** The series as the model wrote them, which may be as series, as points or as rows. */
function writtenSeries(source: Props): Props[] {
  const given = listAt(source, 'series', 'datasets');
  const rows = pick(source, 'data', 'values');
  const keyed = Array.isArray(rows) ? keyedSeries(source, rows) : [];
  if (keyed.length) return withoutTextSeries(keyed);
  if (!given.length) return withoutTextSeries(seriesOfRows(pairsAt(source, 'data', 'values')));
  return given.every(isSeries) ? given : seriesOfRows(given);
}

/** Rows may hold a colour or a remark beside their numbers. */
function withoutTextSeries(written: Props[]): Props[] {
  return written.filter((series) => !pointsOf(series).map(yOf).every(isText));
}

/** `data` may hold the labels and series, as it does for Chart.js, or be values by label. */
function sourceOf(props: Props): Props {
  const { data } = props;
  return isRecord(data) && Object.values(data).some(Array.isArray) ? data : props;
}

const pointsOf = (written: Props): unknown[] => listAt(written, 'data', 'values', 'points');

function normalizeSeries(written: Props, type: ChartType, maxPoints: number): ChartSeries {
  const points = pointsOf(written).slice(0, maxPoints);
  const series = { name: textAt(written, 'name', 'label'), data: points.map((point) => numberOf(yOf(point))) };
  if (type !== 'scatter') return series;
  const x = (Array.isArray(written.x) ? written.x : points.map(xOf)).map(numberOf);
  return hasNumber(x) ? { ...series, x } : series;
}

/** A label for every point: the one given, or else the `x` of the first series' point, or else its number. */
function completeLabels(given: unknown[], series: ChartSeries[], firstPoints: unknown[]): string[] {
  const length = series.reduce((most, { data }) => Math.max(most, data.length), given.length);
  return Array.from({ length }, (_, index) => flatText(given[index] ?? xOf(firstPoints[index]) ?? index + 1));
}

/** The chart as rows of label and values, with a header first. */
export function chartRows(chart: ChartProps): [header: unknown[], ...rows: unknown[][]] {
  const { type, labels, series, unit, xLabel = '', yLabel = '' } = chart;
  const [categoryName, valueName] = type === 'bar' && chart.horizontal ? [yLabel, xLabel] : [xLabel, yLabel];
  const named = (name: string): string => (unit ? `${name} (${unit})`.trim() : name);
  if (type === 'scatter' && series.some(({ x }) => x)) {
    const points = series.flatMap(({ name, data, x }) => data.map((y, index) => [name, x?.[index], y]));
    return [['', xLabel || 'x', named(yLabel || 'y')], ...points];
  }
  const rows = labels.map((label, index) => [label, ...series.map(({ data }) => data[index])]);
  return [[categoryName, ...series.map(({ name }) => named(name || valueName))], ...rows];
}

const POINT = { anyOf: [{ type: ['number', 'null'] }, arrayOf(NUMBER)] };

export const chartBlock: BlockDefinition<ChartProps> = {
  name: 'chart',
  tag: 'outkit-chart',
  description: 'numbers to compare; one value for each label, null for a gap, [x,y] for scatter',
  schema: objectOf(
    {
      type: enumOf(CHART_TYPES),
      labels: arrayOf(STRING),
      series: arrayOf(objectOf({ name: STRING, data: arrayOf(POINT) })),
    },
    { stacked: BOOLEAN, horizontal: BOOLEAN, unit: STRING },
  ),
  promptExample: { type: 'bar', labels: ['Q1', 'Q2'], series: [{ name: 'Sales', data: [120, 150] }], unit: '$' },
  skeleton: 'chart',
  showsCaption: true,
  normalize(props) {
    const source = sourceOf(props);
    const written = writtenSeries(source);
    const maxPoints = Math.ceil(MAX_CHART_POINTS / written.length);
    const points = written.map(pointsOf);
    const { type, stacked, horizontal } = styleAt(props);
    const series = written.map((each) => normalizeSeries(each, type, maxPoints));
    const [firstPoints] = points;
    if (!firstPoints || !series.some(({ data }) => hasNumber(data))) return undefined;

    const chart: ChartProps = {
      ...captionAt(props),
      type,
      labels: completeLabels(categoriesAt(source).slice(0, maxPoints), series, firstPoints),
      series,
      stacked,
      horizontal,
      unit: textAt(props, 'unit'),
    };
    for (const axis of ['x', 'y'] as const) {
      const label = axisLabelAt(props, axis);
      if (label) chart[`${axis}Label`] = label;
    }
    if (props.overLimit === true || points.some(({ length }) => length > maxPoints)) chart.overLimit = true;
    return chart;
  },
  toMarkdown(props) {
    const [header, ...rows] = chartRows(props);
    const cells = rows.map((row) => row.map(flatText));
    return withCaption(props, pipeTable(header.map(flatText), cells));
  },
};

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'];
const CHANNELS = [
  { name: 'Online', data: [42, 48, 55, 61, 72, 80] },
  { name: 'Shops', data: [58, 54, 53, 49, 47, 44] },
  { name: 'Partners', data: [12, 15, 14, 19, 22, 27] },
];
const EXPENSES = ['Rent', 'Food', 'Transport', 'Savings', 'Fun'];
const BUDGET = [{ name: 'Budget', data: [1200, 520, 180, 450, 250] }];

export const chartDocs: BlockDocs = {
  props:
    '`type` (`bar`, `line`, `area`, `pie`, `donut`, `scatter`), `labels`, `series: { name, data }[]`, `stacked`, `horizontal`, `unit`, `title`, `xLabel`, `yLabel`',
  actions: ['toggle'],
  examples: [
    { variant: 'bar', props: { type: 'bar', labels: MONTHS, series: CHANNELS, unit: 'orders' } },
    { variant: 'stacked', props: { type: 'bar', stacked: true, labels: MONTHS, series: CHANNELS } },
    {
      variant: 'horizontal',
      props: {
        type: 'bar',
        horizontal: true,
        unit: '%',
        labels: ['Renewable energy', 'Software', 'Retail', 'Commercial property'],
        series: [{ name: 'Return this year', data: [18, 11, 6, -27] }],
      },
    },
    {
      variant: 'line',
      props: {
        type: 'line',
        labels: MONTHS,
        unit: '°C',
        series: [
          { name: 'Coast', data: [8, 9, 12, null, 18, 22] },
          { name: 'Hills', data: [-3, -1, 4, 9, 14, 19] },
        ],
      },
    },
    { variant: 'area', props: { type: 'area', stacked: true, labels: MONTHS, series: CHANNELS } },
    { variant: 'pie', props: { type: 'pie', labels: EXPENSES, series: BUDGET, unit: '€' } },
    { variant: 'donut', props: { type: 'donut', labels: EXPENSES, series: BUDGET, unit: '€' } },
    {
      variant: 'scatter',
      props: {
        type: 'scatter',
        unit: '$',
        series: [
          {
            name: 'Flats',
            data: [
              [38, 152000],
              [52, 198000],
              [61, 251000],
              [74, 274000],
            ],
          },
          {
            name: 'Houses',
            data: [
              [88, 305000],
              [104, 391000],
              [131, 428000],
            ],
          },
        ],
      },
    },
  ],
};
