import type { TableColumn, TableProps, TableRow } from '../../src/blocks/definitions/table.js';
import { cellsOf } from '../../src/data/cells.js';
import { TableModel, type TableSort } from '../../src/data/table-model.js';
import { sketch } from '../base/dom/patch.js';
import type { MarkdownEnvironment } from '../base/markdown-controller.js';
import { differsAsJson } from '../base/outkit-element.js';
import { inlineSketches } from '../prose/inline-sketches.js';
import { cellClassOf, layoutsOf, type ColumnLayout } from './column-layout.js';
import type { LocaleController } from './locale-controller.js';
import type { RowDescriber } from './table-body.js';

export const MAX_ROWS = 100_000;
const FILTER_FROM_ROWS = 12;

/** What a table shows in one update. */
export interface TableContent {
  model: TableModel;
  environment: MarkdownEnvironment;
  /** The indices of the rows that pass the filter, in the order of the sort. */
  order: readonly number[];
  /** Sorting or filtering has more to do, so `order` is still the last one. */
  isOrdering: boolean;
  hasFilter: boolean;
  layouts: readonly ColumnLayout[];
  describeRow: RowDescriber;
}

function rowDescriber(
  columns: readonly TableColumn[],
  layouts: readonly ColumnLayout[],
  environment: MarkdownEnvironment,
): RowDescriber {
  const classes = layouts.map(cellClassOf);
  return (row: TableRow, ending) => {
    const texts = cellsOf(row, columns);
    // A list's cells arrive in order, so those before its last are whole. An object's keys may come in any order.
    const wholeCells = Array.isArray(row) ? texts.findLastIndex(Boolean) : 0;
    const cells = texts.map((cell, index) =>
      sketch('td', { class: classes[index] }, inlineSketches(cell, environment, index < wholeCells ? 'whole' : ending)),
    );
    return sketch('tr', undefined, cells);
  };
}

/** While a table streams, its columns and their labels only grow. Any other change means another table. */
function isSameTable(before: readonly TableColumn[], columns: readonly TableColumn[]): boolean {
  return before.every(({ label }, index) => columns[index]?.label.startsWith(label));
}

/** The reader's sort and filter, and the content that follows from them and the table's props. */
export class TableState {
  sort?: TableSort;
  query = '';
  private content?: TableContent;

  constructor(private readonly locales: LocaleController) {}

  /** Each call goes on: ascending, descending, and back to the order given. */
  cycleSort(column: number): void {
    const current = this.sort?.column === column ? this.sort.direction : undefined;
    if (current === 'descending') this.sort = undefined;
    else this.sort = { column, direction: current ? 'descending' : 'ascending' };
  }

  update({ columns, rows: allRows, sortable }: TableProps, environment: MarkdownEnvironment): TableContent {
    const before = this.content;
    const rows = allRows.length > MAX_ROWS ? allRows.slice(0, MAX_ROWS) : allRows;
    const model = this.modelFor(columns, environment);
    const profilesBefore = model.profiles;
    model.setRows(rows, (cells) => this.locales.localeFor(cells));

    const hasFilter = rows.length >= FILTER_FROM_ROWS;
    const newOrder = model.order(sortable ? this.sort : undefined, hasFilter ? this.query : '');
    const order = newOrder ?? before?.order.filter((index) => index < rows.length) ?? [];

    const layouts = before && model.profiles === profilesBefore ? before.layouts : layoutsOf(model);
    const classesBefore = before?.layouts.map(cellClassOf);
    const rowsLookTheSame =
      before?.model === model && layouts.every((layout, index) => cellClassOf(layout) === classesBefore?.[index]);
    const describeRow = rowsLookTheSame ? before.describeRow : rowDescriber(columns, layouts, environment);

    this.content = { model, environment, order, isOrdering: !newOrder, hasFilter, layouts, describeRow };
    return this.content;
  }

  /** A model keeps what it has worked out about its rows, so it is replaced only when that may be wrong. */
  private modelFor(columns: TableColumn[], environment: MarkdownEnvironment): TableModel {
    const before = this.content;
    if (before?.environment === environment && !differsAsJson(columns, before.model.columns)) return before.model;
    if (before && !isSameTable(before.model.columns, columns)) {
      this.sort = undefined;
      this.query = '';
    }
    return new TableModel(columns, environment);
  }
}
