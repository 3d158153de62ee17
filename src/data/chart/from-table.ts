// The charts that a table's numeric columns make.
import type { ChartProps, ChartSeries } from './types.js';
import { parseQuantity } from '../quantity.js';
import type { TableModel } from '../table-model.js';
import { plainText } from '../../markdown/inline-parser.js';
import { extentOf } from './scale.js';

/** Columns whose largest values differ by more than this would flatten one another on one axis. */
const MAX_RATIO = 25;
const TOTAL = /^(grand )?total|^sum$/i;
const TIME = /^([mµn]?s|sec\w*|m|min\w*|h|hrs?|hours?|d|days?)$/;
const MAGNITUDE = /^([kKMBT]|bn|mn|thousand|[mbtr]+illion)?$/;

interface ColumnSeries extends ChartSeries {
  unit: string;
  /** How far its values reach from zero. */
  size: number;
}

function seriesOfColumn(model: TableModel, rows: readonly number[], column: number): ColumnSeries {
  const texts = rows.map((row) => model.textsAt(row)[column]!);
  const keys = texts.map((text) => model.profiles[column]!.keyOf(text));
  const suffixes = new Set(
    texts.flatMap((text, index) =>
      typeof keys[index] === 'number' ? (/\d ?([^\d(]*)[^\d]*$/.exec(text)?.[1]?.trim() ?? '') : [],
    ),
  );
  const [suffix = ''] = suffixes;
  const currency = /\p{Sc}/u.exec(texts.slice(0, 20).join())?.[0];
  const isTime = [...suffixes].every((each) => TIME.test(each));
  const hasOneUnit = suffixes.size === 1 && !MAGNITUDE.test(suffix);
  const ownUnit = currency ? '' : hasOneUnit ? suffix : isTime ? 's' : '';
  // Sorting scales `ms` or `kg` to its base unit; the chart keeps the table's own.
  const scale = parseQuantity(`1 ${ownUnit}`) || 1;
  const data = keys.map((key) => (typeof key === 'number' ? Number((key / scale).toPrecision(14)) : null));
  const [min, max] = extentOf(data);
  return { name: plainText(model.columns[column]!.label), data, unit: currency ?? ownUnit, size: Math.max(-min, max) };
}

/** One chart for each set of columns that can share an axis, over the rows in `order` but for a total. */
export function chartsOfTable(model: TableModel, order: readonly number[]): ChartProps[] {
  const { label, values } = model.chartColumns();
  const rows = order.filter((row) => !TOTAL.test(model.textsAt(row)[label]!));
  const labels = rows.map((row) => model.textsAt(row)[label]!);
  const groups: ColumnSeries[][] = [];
  for (const series of values.map((column) => seriesOfColumn(model, rows, column))) {
    const { unit, size } = series;
    const group = groups.find(
      ([first]) => first!.unit === unit && Math.max(first!.size, size) <= Math.min(first!.size, size) * MAX_RATIO,
    );
    if (group) group.push(series);
    else groups.push([series]);
  }
  const isSequence = model.profiles[label]!.kind !== 'text' && rows.length > 4;
  const horizontal = !isSequence && labels.some((text) => text.length > 10);
  return groups.map((group) => ({
    type: isSequence ? 'line' : 'bar',
    labels,
    series: group.map(({ name, data }) => ({ name, data })),
    stacked: false,
    horizontal,
    unit: group[0]!.unit,
  }));
}
