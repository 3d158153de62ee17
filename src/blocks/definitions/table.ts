import { isRecord } from '../../core/values.js';
import { cellsOf, toRow, type TableColumn, type TableRow } from '../../data/cells.js';
import type { Alignment } from '../../markdown/nodes.js';
import { captionAt, withCaption, type Caption } from '../base/caption.js';
import { flagAt, listAt, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { pipeTable } from '../base/markdown-form.js';
import { arrayOf, objectOf, STRING } from '../base/schema.js';

export type { TableColumn, TableRow } from '../../data/cells.js';

/** The props of a `table` block. */
export interface TableProps extends Caption {
  columns: TableColumn[];
  rows: readonly TableRow[];
  sortable: boolean;
}

/** How many rows are looked at to find columns that `columns` does not name. */
const SAMPLE_ROWS = 50;
const ALIGNMENTS: Alignment[] = ['left', 'center', 'right'];
const DELIMITERS = { left: ':--', center: ':-:', right: '--:' };

function normalizeColumn(column: unknown): TableColumn {
  const source = isRecord(column) ? column : { label: column };
  const key = textAt(source, 'key', 'field', 'accessor', 'accessorKey', 'dataKey', 'dataIndex', 'id', 'name');
  const label = textAt(source, 'label', 'title', 'header', 'headerName', 'name', 'key', 'field');
  const normal: TableColumn = { key: key || label, label };
  const align = ALIGNMENTS.find((known) => known === source.align);
  if (align) normal.align = align;
  return normal;
}

export const tableBlock: BlockDefinition<TableProps> = {
  name: 'table',
  tag: 'outkit-table',
  description: 'sortable rows',
  schema: objectOf({ columns: arrayOf(STRING), rows: arrayOf(arrayOf({ type: ['string', 'number', 'null'] })) }),
  skeleton: 'table',
  showsCaption: true,
  normalize(props) {
    const source = isRecord(props.data) && !props.rows ? props.data : props;
    // Rows stay as they came: normalising them all for each snapshot would make streaming quadratic.
    // `cellsOf` reads a row of any shape, so calling them rows promises no more than it can take.
    const rows = listAt(source, 'rows', 'data', 'items', 'content', 'dataSource', 'rowData') as TableRow[];
    const sample = rows.slice(0, SAMPLE_ROWS).map(toRow);
    const named = listAt(source, 'columns', 'headers', 'header', 'cols', 'columnDefs');
    const keys = named.length ? named : [...new Set(sample.filter(isRecord).flatMap(Object.keys))];
    const columns = keys.map(normalizeColumn);
    for (const row of sample)
      while (Array.isArray(row) && columns.length < row.length) columns.push({ key: '', label: '' });
    return columns.length
      ? { ...captionAt(props), columns, rows, sortable: props.sortable == null || flagAt(props, 'sortable') }
      : undefined;
  },
  toMarkdown: ({ columns, rows, ...caption }) =>
    withCaption(
      caption,
      pipeTable(
        columns.map(({ label }) => label),
        rows.map((row) => cellsOf(row, columns)),
        columns.map(({ align }) => (align ? DELIMITERS[align] : '---')),
      ),
    ),
};

export const tableDocs: BlockDocs = {
  props: '`columns` (strings or `{ key, label, align }`), `rows` (objects or arrays), `sortable`, `title`',
  actions: ['sort', 'filter', 'copy', 'download', 'view'],
  examples: [
    {
      props: {
        columns: ['City', 'Population', 'Rent', 'Growth'],
        rows: [
          ['Northport', '1.2M', '$1,450', '2.1%'],
          ['**Lakeside**', '860k', '$980', '3.4%'],
          ['Old Harbour', '95,000', '$720', '-0.6%'],
        ],
      },
    },
  ],
};
