import { splitCells } from '../cells.js';
import type { CellsRepair } from './decisions.js';

/** An escape, a code span (from a run of backticks to the next of the same length), or a pipe. */
const PIPES_OUTSIDE_CODE = /\\.|(?<!`)(`{1,8})(?!`).*?(?<!`)\1(?!`)|\|/g;
/** The same for a line that is still arriving, where a code span may reach the end without closing. */
export const PIPES_OUTSIDE_OPEN_CODE = /\\.|(?<!`)(`{1,8})(?!`).*?(?:(?<!`)\1(?!`)|$)|\|/g;

/** A pipe inside inline code stays in its cell. GFM wants it escaped, which models do not do. */
export const pipeInCode: CellsRepair = (cells, { line, width, isPartial }) => {
  if (!line.includes('`')) return cells;
  if (isPartial) return splitCells(line, PIPES_OUTSIDE_OPEN_CODE);
  const withCodeWhole = splitCells(line, PIPES_OUTSIDE_CODE);
  // Lone backticks in two different cells look like one code span, which would leave the row short.
  const leavesRowShort = cells.length === width && withCodeWhole.length < width;
  return leavesRowShort ? cells : withCodeWhole;
};
