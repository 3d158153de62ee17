// The lines inside fenced code, indented code and display math.
import type { Code } from '../nodes.js';
import type { OpenFence } from '../repairs/decisions.js';
import { repairs } from '../repairs/index.js';
import { readsAsProse } from '../tex.js';
import type { LineCursor } from './line-cursor.js';
import type { OpenBlock } from './open-block.js';
import type { OpenBlocks } from './open-blocks.js';

const BARE_FENCE = /^(`+|~+)[ \t]*$/;

/** Whether a delimiter ends the code. Indented code has none. */
export function hasCloser({ fence, mathCloser }: OpenBlock): boolean {
  return fence !== undefined || mathCloser !== undefined;
}

export function continuesCode(block: OpenBlock, cursor: LineCursor): boolean {
  // Prose after a blank line ends a formula, so that one that is never closed takes no more than itself.
  if (block.mathCloser) return !block.blanks || !readsAsProse(cursor.content);
  return block.fence !== undefined || cursor.isBlank || cursor.isIndentedAsCode;
}

function closesFence(fence: OpenFence, cursor: LineCursor): boolean {
  if (cursor.isIndentedAsCode) return false;
  const line = cursor.content;
  return repairs.closesFence(line.startsWith(fence.marker) && BARE_FENCE.test(line), { fence, line });
}

function append(block: OpenBlock, node: Code, line: string): void {
  node.code += (block.owedBreaks ?? '') + line;
  block.owedBreaks = '\n';
}

export function addCodeLine(block: OpenBlock, node: Code, cursor: LineCursor): void {
  const { fence, mathCloser } = block;
  if (mathCloser && cursor.rest.trimEnd().endsWith(mathCloser)) {
    // An environment's `\end` is part of the formula, and other delimiters are not.
    const lastLine = mathCloser.startsWith('\\end') ? cursor.rest : cursor.rest.trimEnd().slice(0, -mathCloser.length);
    node.code = `${node.code.trimEnd()}\n${lastLine}`.trim();
    block.complete = true;
    return;
  }
  if (fence && closesFence(fence, cursor)) {
    block.complete = true;
    return;
  }
  // TeX allows no blank line in a formula.
  if (mathCloser && cursor.isBlank) return;
  cursor.skipIndent(block.indent);
  if (cursor.isBlank && !hasCloser(block)) {
    // Blank lines belong to indented code only if more of it follows.
    block.owedBreaks += `${cursor.rest}\n`;
  } else {
    append(block, node, cursor.rest);
  }
}

/**
 * A shortcut for the commonest line of all: one in a top-level fence that is not indented, with nothing
 * in it that could close the fence. Returns false, and changes nothing, for any other line.
 */
export function addPlainCodeLine(blocks: OpenBlocks, text: string): boolean {
  const block = blocks.innermost;
  const { node, fence, indent } = block;
  const isTopLevel = blocks.depth === 2;
  if (!fence || node.type !== 'code' || !isTopLevel || indent > 0 || text.includes(fence.marker)) return false;
  append(block, node, text);
  for (const open of blocks.path) open.line = text;
  blocks.recordLine();
  return true;
}
