import type { DelimiterRowRepair } from './decisions.js';

const DASH = /[-–—]/;

/** One cell with a dash makes a delimiter row. The others may be a colon alone or empty, and the dashes long ones. */
export const looseDelimiterRow: DelimiterRowRepair = (isDelimiterRow, { cells }) =>
  isDelimiterRow || cells.some((cell) => DASH.test(cell));
