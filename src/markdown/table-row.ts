import type { Alignment } from './nodes.js';

const PIPE = /\\.|\|/g;
/** A departure from GFM: models do not escape the pipes in inline code. */
const PIPE_OUTSIDE_CODE = /\\.|(?<!`)(`{1,8})(?!`).*?(?<!`)\1(?!`)|\|/g;
const PIPE_OUTSIDE_OPEN_CODE = /\\.|(?<!`)(`{1,8})(?!`).*?(?:(?<!`)\1(?!`)|$)|\|/g;
const PIPE_OUTSIDE_MATH = /\\.|\$[^\s$][^$]{0,200}(?<!\s)\$|\|/g;

function splitAt(pattern: RegExp, row: string): string[] {
  const cells: string[] = [];
  let from = 0;
  for (const { 0: found, index } of row.matchAll(pattern)) {
    if (found !== '|') continue;
    if (index) cells.push(row.slice(from, index));
    from = index + 1;
  }
  if (from < row.length) cells.push(row.slice(from));
  return cells.map((cell) => cell.trim().replaceAll('\\|', '|'));
}

export function splitHeader(line: string): string[] {
  return splitAt(PIPE_OUTSIDE_CODE, line.trim());
}

/** Exactly `width` cells. Surplus ones join the last, so that no word is lost. */
export function splitRow(line: string, width: number, open = false): string[] {
  let cells = splitAt(open ? PIPE_OUTSIDE_OPEN_CODE : PIPE_OUTSIDE_CODE, line.trim());
  if (cells.length !== width && !open) {
    // Backticks in two different cells look like one code span, and a formula's bars like the ends of cells.
    const other = splitAt(cells.length < width ? PIPE : PIPE_OUTSIDE_MATH, line.trim());
    if (other.length === width) cells = other;
  }
  if (cells.length > width)
    cells.push(
      cells
        .splice(width - 1)
        .filter(Boolean)
        .join(' | '),
    );
  while (cells.length < width) cells.push('');
  return cells;
}

/** The alignments that a delimiter row such as `|:--|--:|` gives, or nothing if `line` is not one. */
export function parseDelimiterRow(line: string): (Alignment | undefined)[] | undefined {
  if (!/^[\s|:-]+$/.test(line) || !line.includes('|')) return;
  const cells = splitHeader(line);
  if (!cells.length || !cells.every((cell) => /^:?-+:?$/.test(cell))) return;
  return cells.map((cell) =>
    cell.endsWith(':') ? (cell[0] === ':' ? 'center' : 'right') : cell[0] === ':' ? 'left' : undefined,
  );
}

/** What stands before the first pipe that could part two cells. */
export function beforeFirstPipe(line: string): string {
  for (const { 0: found, index } of line.matchAll(PIPE_OUTSIDE_OPEN_CODE)) {
    if (found === '|') return line.slice(0, index).trimEnd();
  }
  return line;
}
