import type { TableLineRepair } from './decisions.js';

/** A line with no pipe ends a table. In GFM only a blank line does, so prose straight after a table is a row. */
export const proseAfterTable: TableLineRepair = (continuesTable, { line }) => continuesTable && line.includes('|');
