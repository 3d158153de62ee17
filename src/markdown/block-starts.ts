// The markers that begin a block, in CommonMark's order of precedence.
import type { LineCursor } from './line-cursor.js';
import { labelKey } from './links.js';
import { childrenOf, closeTo, open, splitDefinitions, top, type OpenBlock, type Stack } from './open-blocks.js';
import { parseDelimiterRow, splitHeader } from './table-row.js';

export interface LineContext {
  stack: Stack;
  cursor: LineCursor;
  /** How many open blocks this line continues. */
  matched: number;
}

/** `container`: more markers may follow. `text`: the rest is a paragraph. `leaf`: the line is used up. */
export type Started = 'container' | 'text' | 'leaf' | undefined;

/** Opens a block where the line's last marker left off, closing what the line did not continue. */
export function begin(context: LineContext, node: Parameters<typeof open>[1], state?: Partial<OpenBlock>): OpenBlock {
  closeTo(context.stack, context.matched);
  const block = open(context.stack, node, context.cursor.rest, state);
  context.matched = context.stack.length;
  return block;
}

/** The paragraph that this line would continue if it began nothing. */
function continuedParagraph({ stack, matched }: LineContext): OpenBlock | undefined {
  return matched === stack.length && top(stack).node.type === 'paragraph' ? top(stack) : undefined;
}

export function skipQuoteMarker(cursor: LineCursor): boolean {
  if (cursor.indent > 3 || cursor.content[0] !== '>') return false;
  cursor.skipMarker(1);
  cursor.skipIndent(1);
  return true;
}

function quote(context: LineContext): Started {
  if (context.cursor.content[0] !== '>') return;
  begin(context, { type: 'quote', children: [] });
  skipQuoteMarker(context.cursor);
  return 'container';
}

function heading(context: LineContext): Started {
  const hashes = /^#{1,6}(?![^ \t])/.exec(context.cursor.content)?.[0];
  if (!hashes) return;
  const text = context.cursor.content
    .slice(hashes.length)
    .trimEnd()
    .replace(/[ \t]#+$/, '')
    .trim();
  begin(context, { type: 'heading', level: hashes.length, text }, { complete: true });
  return 'leaf';
}

function fence(context: LineContext): Started {
  const { content, indent } = context.cursor;
  const [run = '', info = ''] = /^(`{3,}|~{3,})([^]*)/.exec(content)?.slice(1) ?? [];
  if (!run || (run[0] === '`' && info.includes('`'))) return;
  begin(context, { type: 'code', code: '', info: info.trim() }, { marker: run, indent });
  return 'leaf';
}

/** `$$` or `\[` on a line of its own. Its marker is the one that closes it. */
function math(context: LineContext): Started {
  const opener = context.cursor.content.trimEnd();
  if (opener !== '$$' && opener !== '\\[') return;
  // This line closes a formula that began after the opener of the paragraph's.
  const paragraph = continuedParagraph(context)?.node;
  if (paragraph?.type === 'paragraph' && opener === '$$' && paragraph.text.slice(-2000).split('$$').length % 2 === 0)
    return;
  begin(context, { type: 'code', code: '', info: 'math' }, { marker: opener === '$$' ? opener : '\\]', isMath: true });
  return 'leaf';
}

function table(context: LineContext): Started {
  const { stack, cursor } = context;
  const paragraph = continuedParagraph(context);
  const align = paragraph && parseDelimiterRow(cursor.content);
  if (!align) return;
  const { lastLine = '', before, node } = paragraph;
  const header = splitHeader(lastLine);
  // Models miscount the delimiters of wide tables; a leading pipe says that a table was meant.
  if (!header.length || (header.length !== align.length && !lastLine.trimStart().startsWith('|'))) return;
  if (before) Object.assign(node, before);
  else stack.pop();
  const block = begin(context, { type: 'table', header, align, rows: [] });
  Object.assign(block.node, { source: lastLine, gap: before ? '' : node.gap });
  return 'leaf';
}

function underline(context: LineContext): Started {
  const { stack, cursor } = context;
  const paragraph = continuedParagraph(context);
  if (!paragraph || !/^(=+|-+)[ \t]*$/.test(cursor.content)) return;
  const nodes = splitDefinitions(paragraph);
  const last = nodes.pop();
  if (last?.type !== 'paragraph') return;
  for (const definition of nodes) childrenOf(stack.at(-2)!)!.push(definition);
  paragraph.node = { ...last, type: 'heading', level: cursor.content[0] === '=' ? 1 : 2 };
  paragraph.complete = true;
  return 'leaf';
}

function rule(context: LineContext): Started {
  const { content } = context.cursor;
  if (!/^([-*_])[ \t]*\1[ \t]*\1/.test(content) || !/^(?:[- \t]+|[* \t]+|[_ \t]+)$/.test(content)) return;
  begin(context, { type: 'rule' }, { complete: true });
  return 'leaf';
}

function footnote(context: LineContext): Started {
  const match = /^\[\^([^\s[\]]{1,99})\]:[ \t]*/.exec(context.cursor.content);
  if (!match) return;
  begin(context, { type: 'footnote', label: labelKey(match[1]!), children: [] }, { indent: 2 });
  context.cursor.skipMarker(match[0].length);
  return 'container';
}

function item(context: LineContext): Started {
  const { stack, cursor } = context;
  const [bullet, digits] = /^(?:[-+*]|(\d{1,9})[.)])(?![^ \t])/.exec(cursor.content) ?? [];
  if (!bullet) return;
  const start = digits ? Number(digits) : undefined;
  const isEmpty = !/[^ \t]/.test(cursor.content.slice(bullet.length));
  if (continuedParagraph(context) && (isEmpty || (start ?? 1) !== 1)) return;

  const marker = bullet.at(-1);
  if (stack[context.matched - 1]!.marker !== marker) {
    begin(context, { type: 'list', start, loose: false, children: [] }, { marker });
  }
  const block = begin(context, { type: 'item', children: [] });
  block.indent = cursor.indent + bullet.length;
  cursor.skipMarker(bullet.length);
  const padding = isEmpty || cursor.indent > 4 ? 1 : cursor.indent;
  block.indent += padding;
  cursor.skipIndent(padding);

  const task = /^\[([ xX])\][ \t]+(?=\S)/.exec(cursor.rest);
  if (!task) return 'container';
  Object.assign(block.node, { checked: task[1] !== ' ' });
  cursor.skipMarker(task[0].length);
  return 'text';
}

const STARTS = [quote, heading, fence, math, table, underline, rule, footnote, item];

/** Begins the block whose marker is next on the line, if there is one. */
export function startBlock(context: LineContext): Started {
  if (!/^[->#`~|:=*_[+\d$\\]/.test(context.cursor.content)) return;
  for (const start of STARTS) {
    const started = start(context);
    if (started) return started;
  }
}
