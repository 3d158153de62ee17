// How a table begins and goes on.
import type { Table } from '../nodes.js';
import { repairs } from '../repairs/index.js';
import type { Line } from './line.js';
import type { OpenBlock } from './open-block.js';
import { parseDelimiterRow, splitHeader, splitRow } from './table-rows.js';

/** The line that a delimiter row would make a header of, and the blank lines before it. */
function possibleHeader(line: Line): { line: string; gap: string } | undefined {
  const { lastLine, beforeLastLine, doubtfulRow, node } = line.blocks.innermost;
  if (!line.continuesEveryBlock) return undefined;
  if (node.type === 'paragraph' && lastLine) return { line: lastLine, gap: beforeLastLine ? '' : node.gap };
  // Under a row, single dashes are more likely empty cells.
  return line.cursor.content.includes('--') ? doubtfulRow : undefined;
}

/** A delimiter row makes a table's header of the line above it. */
export function startTable(line: Line): 'nothing' | undefined {
  const { blocks, cursor } = line;
  const above = possibleHeader(line);
  const align = above && parseDelimiterRow(cursor.content);
  if (!align) return undefined;
  const headerLine = above.line;
  const header = splitHeader(headerLine);
  const width = header.length;
  if (width === 0 || !repairs.startsTable(width === align.length, { headerLine })) return undefined;
  if (blocks.innermost.doubtfulRow) blocks.retractDoubtfulRow();
  else blocks.retractLastLine();
  const hasOuterPipes = headerLine.trimStart().startsWith('|');
  const { node } = line.begin({ type: 'table', header, align, rows: [], source: '', gap: '' }, { hasOuterPipes });
  node.source = headerLine;
  node.gap = above.gap;
  return 'nothing';
}

export function continuesTable({ cursor }: Line, { hasOuterPipes, blanks }: OpenBlock, node: Table): boolean {
  const table = { width: node.header.length, hasOuterPipes, isAfterBlank: blanks !== '' };
  return repairs.continuesTable(!cursor.isBlank, { line: cursor.content, table });
}

export function addRow({ blocks, cursor }: Line, node: Table, { isPartial }: { isPartial: boolean }): void {
  const block = blocks.innermost;
  block.doubtfulRow = block.blanks ? { line: cursor.rest, gap: block.blanks, sourceBefore: node.source } : undefined;
  node.rows.push(splitRow({ line: cursor.content, width: node.header.length, isPartial }));
}
