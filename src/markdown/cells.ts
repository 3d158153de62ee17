/** Finds each pipe. It finds backslash escapes too, so that an escaped pipe is passed over. */
const EVERY_PIPE = /\\.|\|/g;

/**
 * Cuts a table's line into cells, at each match of `pipes` that is a pipe alone. Whatever else the
 * pattern matches is passed over, with the pipes inside it. The outer pipes are optional.
 */
export function splitCells(line: string, pipes = EVERY_PIPE): string[] {
  const row = line.trim();
  const cells: string[] = [];
  let from = 0;
  for (const match of row.matchAll(pipes)) {
    if (match[0] !== '|') continue;
    if (match.index > 0) cells.push(row.slice(from, match.index));
    from = match.index + 1;
  }
  if (from < row.length) cells.push(row.slice(from));
  return cells.map((cell) => cell.trim().replaceAll('\\|', '|'));
}
