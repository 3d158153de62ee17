// The lines inside fenced code, indented code and display math.
import type { Code } from '../nodes.js';
import type { OpenFence } from '../repairs/decisions.js';
import { repairs } from '../repairs/index.js';
import { readsAsProse } from '../tex.js';
import type { LineCursor } from './line-cursor.js';
import type { OpenBlock } from './open-block.js';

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
    node.code += (block.owedBreaks ?? '') + cursor.rest;
    block.owedBreaks = '\n';
  }
}
