// A chart's values as a table, for those who cannot see the drawing or want the exact figures.
import { chartRows, type ChartProps } from '../../src/blocks/definitions/chart.js';
import { formatValue } from '../../src/data/chart/format.js';
import { itemAt } from '../../src/data/item-at.js';
import { view, type View } from '../base/dom/patch.js';

/** What goes inside the `<table>`. */
export function dataTableViews(chart: ChartProps, locale: string | undefined): View[] {
  const textOf = (value: unknown): string =>
    typeof value === 'number' ? formatValue(value, '', locale) : String(value ?? '–');
  const dataCell = (value: unknown): View => view('td', undefined, [textOf(value)]);
  // A screen reader would announce an empty header, so a header without a name is a plain cell.
  const headerCell = (name: unknown, scope: 'col' | 'row'): View =>
    name ? view('th', { scope }, [textOf(name)]) : dataCell(name);

  const rows = chartRows(chart);
  const head = itemAt(rows, 0).map((name) => headerCell(name, 'col'));
  const body = rows
    .slice(1)
    .map(([label, ...values]) => view('tr', undefined, [headerCell(label, 'row'), ...values.map(dataCell)]));
  return [view('thead', undefined, [view('tr', undefined, head)]), view('tbody', undefined, body)];
}
