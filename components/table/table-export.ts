// A table as the reader has sorted and filtered it, for the clipboard or a file.
import { toDelimited } from '../../src/data/delimited.js';
import { plainText } from '../../src/markdown/inline/parser.js';
import { download } from '../base/dom/download.js';
import type { TableContent } from './table-state.js';

/** It makes Excel read a file as UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';

function plainRows({ model, order, environment }: TableContent): string[][] {
  const header = model.columns.map(({ label }) => plainText(label, environment));
  return [header, ...order.map((index) => model.textsAt(index))];
}

/** The form that a spreadsheet pastes as cells. */
export function toTabSeparated(content: TableContent): string {
  return toDelimited(plainRows(content), '\t');
}

export function downloadCsv(content: TableContent): void {
  const csv = `${BYTE_ORDER_MARK}${toDelimited(plainRows(content), ',')}\r\n`;
  download(csv, { name: 'table.csv', type: 'text/csv' });
}
