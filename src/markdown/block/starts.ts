// The markers that begin a block: CommonMark's, GFM's tables and footnotes, display math and disclosures.
import { labelKey } from '../link-syntax.js';
import { BULLET_SIGNS, LINE_SIGNS, SPACED_BULLET_SIGNS } from '../markers.js';
import { repairs } from '../repairs/index.js';
import { DISPLAY_CLOSERS, environmentCloser } from '../tex.js';
import { startDisclosure } from './disclosures.js';
import type { LineCursor } from './line-cursor.js';
import type { Line } from './line.js';
import { startItem } from './list-items.js';
import { splitDefinitions } from './open-blocks.js';
import { startTable } from './tables.js';

/** What the line holds after a marker: perhaps more `markers`, only `text`, or `nothing`. */
export type Remainder = 'markers' | 'text' | 'nothing';

/** Begins a block if its marker is next on the line. Otherwise it changes nothing and returns `undefined`. */
type Start = (line: Line) => Remainder | undefined;

const OPENING_HASHES = /^#{1,6}(?![^ \t])/;
const CLOSING_HASHES = /[ \t]#+$/;
const FENCE = /^(?:`{3,}|~{3,})/;
const UNDERLINE = /^(=+|-+)[ \t]*$/;
const THREE_RULE_MARKS = /^([-*_])[ \t]*\1[ \t]*\1/;
const ONE_KIND_OF_RULE_MARK = /^(?:[- \t]+|[* \t]+|[_ \t]+)$/;
/** `[^label]:` */
const FOOTNOTE_MARKER = /^\[\^([^\s[\]]{1,99})\]:[ \t]*/;
const FOOTNOTE_INDENT = 2;

/** Skips `>` and one space after it. Returns false if the line has none. */
export function skipQuoteMarker(cursor: LineCursor): boolean {
  if (cursor.isIndentedAsCode || !cursor.content.startsWith('>')) return false;
  cursor.skipMarker(1);
  cursor.skipIndent(1);
  return true;
}

const startQuote: Start = (line) => {
  line.begin({ type: 'quote', children: [], source: '', gap: '' });
  skipQuoteMarker(line.cursor);
  return 'markers';
};

const startHeading: Start = (line) => {
  const { content, indent } = line.cursor;
  const { node } = line.container;
  const before = 'children' in node ? node.children.at(-1) : node;
  const facts = { line: content, indent, followsParagraph: before?.type === 'paragraph' };
  const level = repairs.headingLevel(OPENING_HASHES.exec(content)?.[0].length ?? 0, facts);
  if (!level) return undefined;
  const text = content.slice(level).trimEnd().replace(CLOSING_HASHES, '').trim();
  line.begin({ type: 'heading', level, text, source: '', gap: '' }, { complete: true });
  return 'nothing';
};

const startFence: Start = (line) => {
  const { content, indent, column } = line.cursor;
  const marker = FENCE.exec(content)?.[0];
  if (!marker) return undefined;
  const info = content.slice(marker.length).trim();
  // With more backticks on the line, this is inline code.
  if (marker.startsWith('`') && info.includes('`')) return undefined;
  const fence = { marker, info, column: column + indent, innerFences: 0 };
  line.begin({ type: 'code', code: '', info, source: '', gap: '' }, { fence, indent });
  return 'nothing';
};

/** `$$` or `\[` on a line of its own, or a math environment that goes on past its first line. */
const startMath: Start = (line) => {
  const content = line.cursor.content.trimEnd();
  const environmentEnd = environmentCloser(content);
  const mathCloser = environmentEnd ?? DISPLAY_CLOSERS.get(content);
  if (!mathCloser || (environmentEnd && content.includes(environmentEnd))) return undefined;
  const { node } = line.begin({ type: 'code', code: '', info: 'math', source: '', gap: '' }, { mathCloser });
  if (environmentEnd) node.code = `${content}\n`;
  return 'nothing';
};

/** `===` or `---` makes the paragraph above it a heading, but for the link definitions that it starts with. */
const startUnderlinedHeading: Start = (line) => {
  const paragraph = line.continuedParagraph;
  const { content } = line.cursor;
  if (!paragraph || !UNDERLINE.test(content)) return undefined;
  const nodes = splitDefinitions(paragraph);
  const last = nodes.pop();
  if (last?.type !== 'paragraph') return undefined;
  line.blocks.addBeforeInnermost(nodes);
  paragraph.node = { ...last, type: 'heading', level: content.startsWith('=') ? 1 : 2 };
  paragraph.complete = true;
  return 'nothing';
};

const startRule: Start = (line) => {
  const { content } = line.cursor;
  const isSpecRule = THREE_RULE_MARKS.test(content) && ONE_KIND_OF_RULE_MARK.test(content);
  if (!repairs.isRule(isSpecRule, { line: content })) return undefined;
  line.begin({ type: 'rule', source: '', gap: '' }, { complete: true });
  return 'nothing';
};

const startFootnote: Start = (line) => {
  const [marker, label] = FOOTNOTE_MARKER.exec(line.cursor.content) ?? [];
  if (!marker || !label) return undefined;
  line.begin(
    { type: 'footnote', label: labelKey(label), children: [], source: '', gap: '' },
    { indent: FOOTNOTE_INDENT },
  );
  line.cursor.skipMarker(marker.length);
  return 'markers';
};

/** Each start with the characters that its marker can begin with, in CommonMark's order of precedence. */
const STARTS: [characters: string, start: Start][] = [
  ['>', startQuote],
  ['#', startHeading],
  ['`~', startFence],
  ['$\\', startMath],
  ['<', startDisclosure],
  ['|:-–—', startTable],
  ['=-', startUnderlinedHeading],
  [`-*_${LINE_SIGNS}`, startRule],
  ['[', startFootnote],
  [`-+*0123456789${BULLET_SIGNS}${SPACED_BULLET_SIGNS}`, startItem],
];

/** Most lines begin with none of these characters, and skip all the tests. */
const STARTS_BY_CHARACTER = new Map<string, Start[]>();
for (const [characters, start] of STARTS) {
  for (const character of characters) {
    STARTS_BY_CHARACTER.set(character, [...(STARTS_BY_CHARACTER.get(character) ?? []), start]);
  }
}

/** Begins the block whose marker is next on the line, if there is one, and says what the line holds after it. */
export function startBlock(line: Line): Remainder {
  const { cursor } = line;
  const starts = STARTS_BY_CHARACTER.get(cursor.content.charAt(0));
  if (!starts) return 'text';
  const formulaCloser = line.continuedParagraph?.formulaCloser;
  if (!repairs.mayStartBlock(!cursor.isIndentedAsCode, { line: cursor, formulaCloser })) return 'text';
  for (const start of starts) {
    const remainder = start(line);
    if (remainder) return remainder;
  }
  return 'text';
}
