// CommonMark's block structure, one line at a time.
import { begin, skipQuoteMarker, startBlock, type LineContext, type Started } from './block-starts.js';
import { LineCursor } from './line-cursor.js';
import type { Code } from './nodes.js';
import { closeTo, recordLine, splitDefinitions, top, type OpenBlock, type Stack } from './open-blocks.js';
import { splitRow } from './table-row.js';

/** Markers nested deeper than this stay text, which bounds the cost of a line and of every walk of the tree. */
const MAX_DEPTH = 40;

/** Whether the line continues `block`, whose prefix it then skips. */
function continues(block: OpenBlock, cursor: LineCursor, isInnermost: boolean): boolean {
  const { node } = block;
  const isBlank = !cursor.content;
  switch (node.type) {
    case 'list':
      return true;
    case 'quote':
      return skipQuoteMarker(cursor);
    case 'item':
    case 'footnote':
      if (isBlank ? isInnermost && !node.children.length : cursor.indent < block.indent) return false;
      cursor.skipIndent(block.indent);
      return true;
    case 'code':
      // TeX allows no blank line in a formula, so one that is never closed takes no more than itself.
      if (block.isMath) return !isBlank;
      return !!block.marker || isBlank || cursor.indent > 3;
    case 'table':
      // A departure from GFM: prose straight after a table is not a row.
      return cursor.content.includes('|');
    default:
      return !isBlank;
  }
}

/** A departure from CommonMark: in a `markdown` fence, a fence that names a language opens an inner one. */
function closesFence(block: OpenBlock, { info = '' }: Code, cursor: LineCursor): boolean {
  const { marker, innerFences = 0 } = block;
  if (!marker || cursor.indent > 3 || !cursor.content.startsWith(marker)) return false;
  if (/^(`+|~+)[ \t]*$/.test(cursor.content)) {
    block.innerFences = innerFences - 1;
    return !innerFences;
  }
  if (/^(markdown|mdx?)\b/i.test(info) && /^(`+|~+) ?\w/.test(cursor.content)) block.innerFences = innerFences + 1;
  return false;
}

function addCodeLine(block: OpenBlock, node: Code, cursor: LineCursor): void {
  if (block.isMath && cursor.rest.trimEnd().endsWith(block.marker!)) {
    node.code = `${node.code}\n${cursor.rest.trimEnd().slice(0, -2)}`.trim();
    block.complete = true;
    return;
  }
  if (!block.isMath && closesFence(block, node, cursor)) {
    block.complete = true;
    return;
  }
  cursor.skipIndent(block.indent);
  // Blank lines end indented code unless more of it follows.
  if (!block.marker && !cursor.content) block.breaks += `${cursor.rest}\n`;
  else {
    node.code += (block.breaks ?? '') + cursor.rest;
    block.breaks = '\n';
  }
}

function addText(context: LineContext): void {
  const { stack, cursor } = context;
  const { content, rest } = cursor;
  const block = top(stack);
  const { node } = block;
  // Closing definitions as they come keeps a long run of them from being scanned again and again.
  const followsDefinitions =
    block.mayDefine && content[0] === '[' && splitDefinitions(block).at(-1)?.type === 'definition';
  if (node.type !== 'paragraph' || followsDefinitions) {
    begin(context, { type: 'paragraph', text: content }, { lastLine: rest, mayDefine: content[0] === '[' });
    return;
  }
  for (const lazy of stack.slice(context.matched)) lazy.line = rest;
  block.before = { text: node.text, source: node.source };
  block.lastLine = rest;
  node.text += `\n${content}`;
}

function addContent(context: LineContext, isPartial: boolean): void {
  const { stack, cursor } = context;
  const continued = stack[context.matched - 1]!;
  if (continued.node.type === 'code') return addCodeLine(continued, continued.node, cursor);

  let started: Started = 'container';
  while (started === 'container') {
    started = cursor.indent < 4 && context.matched < MAX_DEPTH ? startBlock(context) : undefined;
  }
  if (started === 'leaf') return;

  const { node } = top(stack);
  if (!cursor.content) closeTo(stack, context.matched);
  else if (node.type === 'table' && context.matched === stack.length) {
    node.rows.push(splitRow(cursor.content, node.header.length, isPartial));
  } else if (cursor.indent > 3 && node.type !== 'paragraph') {
    const block = begin(context, { type: 'code', code: '' }, { indent: 4 });
    addCodeLine(block, block.node as Code, cursor);
  } else addText(context);
}

/** Adds one line to the open blocks. A partial line leaves open even a block that takes only one. */
export function addLine(stack: Stack, line: string, isPartial = false): void {
  const context = { stack, cursor: new LineCursor(line), matched: 0 };
  for (const block of stack) {
    block.line = context.cursor.rest;
    if (context.matched && !continues(block, context.cursor, block === top(stack))) break;
    context.matched++;
  }
  addContent(context, isPartial);
  recordLine(stack);
  if (top(stack).complete && !isPartial) closeTo(stack, stack.length - 1);
}
