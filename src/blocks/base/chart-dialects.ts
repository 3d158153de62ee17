// Models write charts in the words of the libraries that they know: Chart.js, Recharts, ECharts and Highcharts.
import type { Props } from '../../core/types.js';
import { isRecord } from '../../core/values.js';
import { CHART_TYPES, type ChartProps } from '../../data/chart/types.js';
import { labelAt, pickPath } from './caption.js';
import { choiceOf, flagAt, listAt, pick } from './coerce.js';

const LABEL_KEY_PATHS = ['xKey', 'xAxisKey', 'xField', 'categoryKey', 'nameKey', 'labelKey', 'xAxis.dataKey'];
const VALUE_KEY_NAMES = [
  'series',
  'bars',
  'lines',
  'areas',
  'yKeys',
  'dataKeys',
  'yKey',
  'yField',
  'dataKey',
  'valueKey',
];

/** The type, and what its name says besides, as `stackedBar` and `horizontal_bar_chart` do. */
export function styleAt(props: Props): Pick<ChartProps, 'type' | 'stacked' | 'horizontal'> {
  const name = labelAt(props, 'type', 'chartType', 'chart_type', 'kind', 'chart.type', 'series.0.type').toLowerCase();
  const word = name.replace(/stacked|horizontal|chart|plot|[\s_-]/g, '');
  return {
    type: choiceOf(word, CHART_TYPES, { doughnut: 'donut' }),
    stacked:
      flagAt(props, 'stacked') || name.includes('stacked') || pickPath(props, 'options.scales.y.stacked') === true,
    horizontal:
      flagAt(props, 'horizontal') || name.includes('horizontal') || pickPath(props, 'options.indexAxis') === 'y',
  };
}

export function axisLabelAt(props: Props, axis: 'x' | 'y'): string {
  const paths = ['Label', 'AxisLabel', '_label', 'Axis.label', 'Axis.title', 'Axis.name'].map((end) => axis + end);
  return labelAt(props, ...paths, `options.scales.${axis}.title`);
}

/** The series that the props pick from `rows` by key, as `xKey` and `series: [{ dataKey }]` do. It may be none. */
export function keyedSeries(props: Props, rows: unknown[]): Props[] {
  const records = rows.filter(isRecord);
  if (!records.length) return [];
  const keys = [...new Set(records.flatMap(Object.keys))];
  const named = [pick(props, ...VALUE_KEY_NAMES)].flat().flatMap((each) => {
    const series = isRecord(each) ? each : { key: each };
    const key = labelAt(series, 'dataKey', 'key', 'name');
    return keys.includes(key) ? { key, name: labelAt(series, 'label', 'name') || key } : [];
  });
  const givenKey = labelAt(props, ...LABEL_KEY_PATHS);
  if (!named.length && !keys.includes(givenKey)) return [];
  const labelKey = keys.includes(givenKey) ? givenKey : keys.find((key) => named.every((each) => each.key !== key));
  const picked = named.length ? named : keys.filter((key) => key !== labelKey).map((key) => ({ key, name: key }));
  return picked.map(({ key, name }) => ({ name, data: records.map((row) => [labelKey && row[labelKey], row[key]]) }));
}

export function categoriesAt(props: Props): unknown[] {
  const onAxis = pickPath(props, 'xAxis.data', 'xAxis.categories');
  const given = listAt(props, 'labels', 'categories');
  return !given.length && Array.isArray(onAxis) ? onAxis : given;
}
