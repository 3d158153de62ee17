import type { TableStartRepair } from './decisions.js';

/**
 * A header with several cells, or with a pipe at its start, starts a table however many cells the
 * delimiter row has. GFM wants the two counts to agree, and models miscount in wide tables.
 */
export const miscountedDelimiterRow: TableStartRepair = (startsTable, { headerLine, width }) =>
  startsTable || width > 1 || headerLine.trimStart().startsWith('|');
