import { splitCells } from '../cells.js';
import type { Alignment } from '../nodes.js';
import { repairs } from '../repairs/index.js';

const ONLY_DELIMITER_CHARACTERS = /^[\s|:–—-]+$/;
const DELIMITER_CELL = /^:?-+:?$/;

export function splitHeader(line: string): string[] {
  return repairs.cells(splitCells(line), { line, isPartial: false });
}

/** Gives exactly `width` cells. */
export function splitRow(row: { line: string; width: number; isPartial: boolean }): string[] {
  const cells = repairs.cells(splitCells(row.line), row).slice(0, row.width);
  while (cells.length < row.width) cells.push('');
  return cells;
}

function alignmentOf(cell: string): Alignment | undefined {
  if (cell.startsWith(':')) return cell.endsWith(':') && cell !== ':' ? 'center' : 'left';
  return cell.endsWith(':') ? 'right' : undefined;
}

/** The alignments that a delimiter row such as `|:--|--:|` gives, or nothing if `line` is not one. */
export function parseDelimiterRow(line: string): (Alignment | undefined)[] | undefined {
  if (!ONLY_DELIMITER_CHARACTERS.test(line) || !line.includes('|')) return undefined;
  const cells = splitCells(line);
  const isSpecRow = cells.length > 0 && cells.every((cell) => DELIMITER_CELL.test(cell));
  return repairs.isDelimiterRow(isSpecRow, { cells }) ? cells.map(alignmentOf) : undefined;
}
