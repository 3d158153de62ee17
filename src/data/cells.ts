// A table's columns and rows, and how a row is read as cells.
import type { Props } from '../core/types.js';
import { isRecord } from '../core/values.js';
import type { Alignment } from '../markdown/nodes.js';
import { flatText } from './flat-text.js';

/** A table's column: the `key` of its cells, its `label` and its alignment. */
export interface TableColumn {
  key: string;
  /** Inline markdown. */
  label: string;
  align?: Alignment;
}

/** Cells by column key, or in column order. A cell is a number or inline markdown. */
export type TableRow = Props | readonly unknown[];

/** Lets `unit_price`, `unitPrice` and `Unit price` name the same column. */
const looseKey = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');

/** Reads what a model wrote for a row: `{ cells }` stands for its list, and a bare value for a row of one cell. */
export function toRow(source: unknown): TableRow {
  if (isRecord(source)) return Array.isArray(source.cells) ? source.cells : source;
  return Array.isArray(source) ? source : [source];
}

/** A row's cells in column order. A key that matches no column belongs to the column at its place. */
export function cellsOf(source: unknown, columns: readonly TableColumn[]): string[] {
  const row = toRow(source);
  if (!isRecord(row)) return columns.map((_, index) => flatText(row[index]));
  const rowKeys = Object.keys(row);
  const matchedKeys = columns.map(({ key, label }) => {
    if (Object.hasOwn(row, key)) return key;
    const names = [looseKey(key), looseKey(label)];
    return rowKeys.find((rowKey) => names.includes(looseKey(rowKey)));
  });
  return matchedKeys.map((matchedKey, index) => {
    if (matchedKey !== undefined) return flatText(row[matchedKey]);
    const keyAtPlace = rowKeys[index];
    return keyAtPlace === undefined || matchedKeys.includes(keyAtPlace) ? '' : flatText(row[keyAtPlace]);
  });
}
