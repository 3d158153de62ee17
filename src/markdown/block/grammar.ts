// CommonMark's block structure, one line at a time, in the phases of the spec's "parsing strategy": find
// the open blocks that the line continues, begin those whose markers follow, and add the text that is left.
import { repairs } from '../repairs/index.js';
import { addCodeLine, continuesCode } from './code-lines.js';
import { CODE_INDENT } from './line-cursor.js';
import { Line, NO_SOURCE } from './line.js';
import { splitDefinitions, type OpenBlock, type OpenBlocks } from './open-blocks.js';
import { skipQuoteMarker, startBlock, type Remainder } from './starts.js';
import { splitRow } from './table-rows.js';

/** Markers nested deeper than this stay text, which bounds the cost of a line and of every walk of the tree. */
const MAX_DEPTH = 40;

/** Whether the line continues `block`. If it does, the block's prefix is skipped. */
function continuesBlock({ blocks, cursor }: Line, block: OpenBlock): boolean {
  const { node } = block;
  switch (node.type) {
    case 'list':
      return true;
    case 'quote':
      return skipQuoteMarker(cursor);
    case 'item':
    case 'footnote': {
      const isEmpty = block === blocks.innermost && node.children.length === 0;
      const belongs = cursor.isBlank ? !isEmpty : cursor.indent >= block.indent;
      if (belongs) cursor.skipIndent(block.indent);
      return belongs;
    }
    case 'code':
      return continuesCode(block, cursor);
    case 'table':
      return repairs.continuesTable(!cursor.isBlank, { line: cursor.content });
    default:
      return !cursor.isBlank;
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
    line.begin({ type: 'paragraph', text: content, ...NO_SOURCE }, { lastLine: rest, mayDefine });
    return;
  }
  // A paragraph's later lines may leave out the prefixes of the blocks around it. The spec calls them lazy.
  for (const lazilyContinued of line.blocks.path.slice(line.depth)) lazilyContinued.line = rest;
  block.beforeLastLine = { text: node.text, source: node.source };
  block.lastLine = rest;
  node.text += `\n${content}`;
}

function addText(line: Line, { isPartial }: { isPartial: boolean }): void {
  const { blocks, cursor } = line;
  const { node } = blocks.innermost;
  if (cursor.isBlank) {
    blocks.closeTo(line.depth);
  } else if (node.type === 'table' && line.continuesEveryBlock) {
    node.rows.push(splitRow({ line: cursor.content, width: node.header.length, isPartial }));
  } else if (cursor.isIndentedAsCode && node.type !== 'paragraph') {
    const code = line.begin({ type: 'code', code: '', ...NO_SOURCE }, { indent: CODE_INDENT });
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

/** Adds one whole line to the open blocks. */
export function addLine(blocks: OpenBlocks, text: string): void {
  readLine(blocks, text, { isPartial: false });
  if (blocks.innermost.complete) blocks.closeTo(blocks.depth - 1);
}

/** Adds the start of a line. Even a block that takes only one line, such as a heading, stays open. */
export function addPartialLine(blocks: OpenBlocks, text: string): void {
  readLine(blocks, text, { isPartial: true });
}
