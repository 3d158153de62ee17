import type { TableStartRepair } from './decisions.js';

/**
 * A header with a pipe in it starts a table, however many cells the delimiter row has. GFM wants the
 * two counts to agree, and models miscount in wide tables.
 */
export const miscountedDelimiterRow: TableStartRepair = (startsTable, { headerLine }) =>
  startsTable || headerLine.includes('|');
