// A chart's values as a table, for those who cannot see the drawing or want the exact figures.
import { chartRows, type ChartProps } from '../../src/blocks/definitions/chart.js';
import { formatValue } from '../../src/data/chart/format.js';
import { itemAt } from '../../src/data/item-at.js';
import { sketch, type Sketch } from '../base/dom/patch.js';

/** What goes inside the `<table>`. */
export function dataTableSketches(chart: ChartProps, locale: string | undefined): Sketch[] {
  const textOf = (value: unknown): string =>
    typeof value === 'number' ? formatValue(value, '', locale) : String(value ?? '–');
  const dataCell = (value: unknown): Sketch => sketch('td', undefined, [textOf(value)]);
  // A screen reader would announce an empty header, so a header without a name is a plain cell.
  const headerCell = (name: unknown, scope: 'col' | 'row'): Sketch =>
    name ? sketch('th', { scope }, [textOf(name)]) : dataCell(name);

  const rows = chartRows(chart);
  const head = itemAt(rows, 0).map((name) => headerCell(name, 'col'));
  const body = rows
    .slice(1)
    .map(([label, ...values]) => sketch('tr', undefined, [headerCell(label, 'row'), ...values.map(dataCell)]));
  return [sketch('thead', undefined, [sketch('tr', undefined, head)]), sketch('tbody', undefined, body)];
}
