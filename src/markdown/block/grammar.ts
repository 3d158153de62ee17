// CommonMark's block structure, one line at a time, in the phases of the spec's "parsing strategy": find
// the open blocks that the line continues, begin those whose markers follow, and add the text that is left.
import type { Ending } from '../nodes.js';
import { mayNeedRepair, repairs } from '../repairs/index.js';
import { closerOwedAfter, readsAsTerms } from '../tex.js';
import { addCodeLine, addPlainCodeLine, continuesCode } from './code-lines.js';
import { skipDisclosureIndent } from './disclosures.js';
import { CODE_INDENT } from './line-cursor.js';
import { Line } from './line.js';
import { indentNeededBy } from './list-items.js';
import type { OpenBlock } from './open-block.js';
import { splitDefinitions, type OpenBlocks } from './open-blocks.js';
import { skipQuoteMarker, startBlock, type Remainder } from './starts.js';
import { parseDelimiterRow } from './table-rows.js';
import { addRow, continuesTable } from './tables.js';

/** Markers nested deeper than this stay text, which bounds the cost of a line and of every walk of the tree. */
const MAX_DEPTH = 40;
/** A longer line is read as it is, which bounds the cost of repairing one. */
export const MAX_REPAIRED_LENGTH = 4096;

/** A paragraph outlasts blank lines only for the rest of a formula, or for the delimiter row under a header. */
function continuesParagraph({ cursor }: Line, { lastLine = '', blanks, formulaCloser }: OpenBlock): boolean {
  const { content } = cursor;
  if (cursor.isBlank) return formulaCloser !== undefined || lastLine.includes('|');
  if (!blanks) return true;
  if (formulaCloser) return readsAsTerms(content);
  return !cursor.isIndentedAsCode && content.includes('--') && parseDelimiterRow(content) !== undefined;
}

/** Whether the line continues `block`. If it does, the block's prefix is skipped. */
function continuesBlock(line: Line, block: OpenBlock): boolean {
  const { blocks, cursor } = line;
  const { node } = block;
  switch (node.type) {
    case 'list':
      return true;
    case 'details':
    case 'summary':
      skipDisclosureIndent(line, block);
      return true;
    case 'quote':
      return skipQuoteMarker(cursor);
    case 'item':
    case 'footnote': {
      const isEmpty = block === blocks.innermost && node.children.length === 0;
      const indent = cursor.isBlank ? block.indent : indentNeededBy(line, block);
      const belongs = cursor.isBlank ? !isEmpty : cursor.indent >= indent;
      if (belongs) cursor.skipIndent(indent);
      return belongs;
    }
    case 'code':
      return continuesCode(block, cursor);
    case 'table':
      return continuesTable(line, block, node);
    default:
      return continuesParagraph(line, block);
  }
}

function matchOpenBlocks(line: Line): void {
  for (const block of line.blocks.path) {
    block.line = line.cursor.rest;
    const isDocument = line.depth === 0;
    if (!isDocument && !continuesBlock(line, block)) return;
    line.depth++;
  }
}

/** Whether a line that left some open blocks may still continue the paragraph inside them. The spec calls it lazy. */
function mayBeLazy({ blocks, cursor, depth }: Line): boolean {
  if (blocks.innermost.blanks) return false;
  const item = blocks.path.findLast((block, index) => block.item && index >= depth)?.item;
  return !item || repairs.isLazyLine(true, { line: cursor, item });
}

function startBlocks(line: Line): Remainder {
  let remainder: Remainder = 'markers';
  while (remainder === 'markers' && line.depth < MAX_DEPTH) remainder = startBlock(line);
  return remainder;
}

function addParagraphLine(line: Line): void {
  const { content, rest } = line.cursor;
  const block = line.blocks.innermost;
  const { node } = block;
  const mayDefine = content.startsWith('[');
  // Closing definitions as they come keeps a long list of them from being scanned again and again.
  const followsDefinitions = mayDefine && block.mayDefine && splitDefinitions(block).at(-1)?.type === 'definition';
  if (node.type !== 'paragraph' || followsDefinitions) {
    const begun = line.begin({ type: 'paragraph', text: content, source: '', gap: '' });
    begun.lastLine = rest;
    begun.mayDefine = mayDefine;
    begun.formulaCloser = closerOwedAfter(content, undefined);
    return;
  }
  for (const lazilyContinued of line.blocks.path.slice(line.depth)) lazilyContinued.line = rest;
  block.beforeLastLine = { text: node.text, source: node.source };
  block.lastLine = rest;
  block.formulaCloser = closerOwedAfter(content, block.formulaCloser);
  node.text += `\n${content}`;
}

function addText(line: Line, options: { isPartial: boolean }): void {
  const { blocks, cursor } = line;
  const hasLeftParagraph = blocks.innermost.node.type === 'paragraph' && !line.continuesEveryBlock;
  if (hasLeftParagraph && !cursor.isBlank && !mayBeLazy(line)) blocks.closeTo(line.depth);
  const { node } = blocks.innermost;
  if (cursor.isBlank) {
    blocks.closeTo(line.depth);
  } else if (node.type === 'table' && line.continuesEveryBlock) {
    addRow(line, node, options);
  } else if (cursor.isIndentedAsCode && node.type !== 'paragraph') {
    const code = line.begin({ type: 'code', code: '', source: '', gap: '' }, { indent: CODE_INDENT });
    addCodeLine(code, code.node, cursor);
  } else {
    addParagraphLine(line);
  }
}

function readLine(blocks: OpenBlocks, text: string, options: { isPartial: boolean }): void {
  const line = new Line(blocks, text);
  matchOpenBlocks(line);
  const { container } = line;
  if (container.node.type === 'code') addCodeLine(container, container.node, line.cursor);
  else if (startBlocks(line) !== 'nothing') addText(line, options);
  blocks.recordLine();
}

/** Code that has no closer also ends where a line leaves the quote, the item or the indentation that it stands in. */
function staysInCode(blocks: OpenBlocks, text: string): boolean {
  if (blocks.innermost.node.type !== 'code') return false;
  const line = new Line(blocks, text);
  matchOpenBlocks(line);
  return line.continuesEveryBlock;
}

/** Repairs a line. Where that makes several lines of it, all but the last are added. Returns the last. */
export function repairLine(blocks: OpenBlocks, text: string, ending: Ending): string {
  const { fence, mathCloser } = blocks.innermost;
  if (text.length > MAX_REPAIRED_LENGTH || !(mathCloser || mayNeedRepair(text))) return text;
  const isInDisclosure = blocks.path.some((block) => block.node.type === 'details');
  const repair = staysInCode(blocks, text) ? repairs.lineOfCode : repairs.lineOfText;
  const lines = repair(text, { ending, fence, mathCloser, isInDisclosure });
  if (!lines) return text;
  const [first, next] = lines;
  if (next === undefined) return repairLine(blocks, first, ending);
  addLine(blocks, first);
  return repairLine(blocks, blocks.prefix + next, ending);
}

/** Adds one whole line to the open blocks. */
export function addLine(blocks: OpenBlocks, text: string): void {
  if (addPlainCodeLine(blocks, text)) return;
  readLine(blocks, repairLine(blocks, text, 'whole'), { isPartial: false });
  if (blocks.innermost.complete) blocks.closeTo(blocks.depth - 1);
}

/** Adds the start of a line. Even a block that takes only one line, such as a heading, stays open. */
export function addPartialLine(blocks: OpenBlocks, text: string): void {
  readLine(blocks, text, { isPartial: true });
}
