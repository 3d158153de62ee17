// The charts that a table's numeric columns make.
import { plainText } from '../../markdown/inline/parser.js';
import { itemAt } from '../item-at.js';
import { parseQuantity } from '../quantity.js';
import type { TableModel } from '../table-model.js';
import { extentOf } from './scale.js';
import type { ChartProps, ChartSeries } from './types.js';

/** Columns whose largest values differ by more than this factor would flatten one another on one axis. */
const MAX_RATIO = 25;
/** From this many rows on, dates or numbers as labels make a line rather than bars. */
const MIN_LINE_POINTS = 5;
/** A longer label does not fit under a bar, so the bars lie sideways. */
const MAX_UPRIGHT_LABEL = 10;
/** How many cells are searched for a currency sign. */
const CURRENCY_SAMPLE = 20;
/** Rounding to this many digits removes the noise that converting a unit leaves. */
const PRECISION = 14;

const TOTAL_LABEL = /^(grand )?total|^sum$/i;
/** Captures what follows a cell's last digit, up to a remark in brackets. */
const SUFFIX = /\d ?([^\d(]*)[^\d]*$/;
const TIME_UNIT = /^([mµn]?s|sec\w*|m|min\w*|h|hrs?|hours?|d|days?)$/;
/** No suffix at all, or one that only scales the number, as in `5k`. */
const NOT_A_UNIT = /^([kKMBT]|bn|mn|thousand|[mbtr]+illion)?$/;

interface ColumnSeries extends ChartSeries {
  unit: string;
  /** How far its values reach from zero. */
  size: number;
}

/** Series that share an axis. The first gives it its unit and size. */
type Group = [first: ColumnSeries, ...others: ColumnSeries[]];

/** The unit that all of a column's numbers carry, seconds for mixed units of time, or else none. */
function unitOf(numberTexts: string[]): string {
  const suffixes = [...new Set(numberTexts.map((text) => SUFFIX.exec(text)?.[1]?.trim() ?? ''))];
  const [first = ''] = suffixes;
  if (suffixes.length === 1 && !NOT_A_UNIT.test(first)) return first;
  return suffixes.every((suffix) => TIME_UNIT.test(suffix)) ? 's' : '';
}

function seriesOfColumn(model: TableModel, rows: readonly number[], column: number): ColumnSeries {
  const { keyOf } = itemAt(model.profiles, column);
  const texts = rows.map((row) => model.textAt(row, column));
  const keys = texts.map((text) => keyOf(text));
  const currency = /\p{Sc}/u.exec(texts.slice(0, CURRENCY_SAMPLE).join())?.[0];
  const unit = currency ?? unitOf(texts.filter((_, index) => typeof keys[index] === 'number'));
  // A sort key is in the base unit, such as seconds for `ms`. The chart goes back to the table's own unit.
  const scale = currency ? 1 : parseQuantity(`1 ${unit}`) || 1;
  const data = keys.map((key) => (typeof key === 'number' ? Number((key / scale).toPrecision(PRECISION)) : null));
  const [min, max] = extentOf(data);
  return { name: plainText(itemAt(model.columns, column).label), data, unit, size: Math.max(-min, max) };
}

function canShareAxis(a: ColumnSeries, b: ColumnSeries): boolean {
  return a.unit === b.unit && Math.max(a.size, b.size) <= Math.min(a.size, b.size) * MAX_RATIO;
}

function groupByAxis(allSeries: ColumnSeries[]): Group[] {
  const groups: Group[] = [];
  for (const series of allSeries) {
    const group = groups.find(([first]) => canShareAxis(first, series));
    if (group) group.push(series);
    else groups.push([series]);
  }
  return groups;
}

/** One chart for each set of columns that can share an axis. It shows the rows in `order`, except for totals. */
export function chartsOfTable(model: TableModel, order: readonly number[]): ChartProps[] {
  const { label: labelColumn, values: valueColumns } = model.chartColumns();
  const rows = order.filter((row) => !TOTAL_LABEL.test(model.textAt(row, labelColumn)));
  const labels = rows.map((row) => model.textAt(row, labelColumn));
  const isSequence = itemAt(model.profiles, labelColumn).kind !== 'text' && rows.length >= MIN_LINE_POINTS;
  const horizontal = !isSequence && labels.some((text) => text.length > MAX_UPRIGHT_LABEL);
  const groups = groupByAxis(valueColumns.map((column) => seriesOfColumn(model, rows, column)));
  return groups.map((group) => ({
    type: isSequence ? 'line' : 'bar',
    labels,
    series: group.map(({ name, data }) => ({ name, data })),
    stacked: false,
    horizontal,
    unit: group[0].unit,
  }));
}
