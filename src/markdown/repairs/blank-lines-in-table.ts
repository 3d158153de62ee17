import { splitCells } from '../cells.js';
import { STARTS_AS_ITEM } from '../markers.js';
import type { TableLineRepair } from './decisions.js';

/**
 * A blank line does not end a table if a row of the same form follows it. Should a delimiter row come
 * next, the grammar takes that row back as the header of another table.
 */
export const blankLinesInTable: TableLineRepair = (continuesTable, { line, table }) => {
  if (line === '') return true;
  if (!continuesTable || !table.isAfterBlank) return continuesTable;
  if (line.startsWith('|') !== table.hasOuterPipes || STARTS_AS_ITEM.test(line)) return false;
  return (table.hasOuterPipes && line.trimEnd().endsWith('|')) || splitCells(line).length === table.width;
};
