// The markers that begin a block: CommonMark's, GFM's tables and footnotes, and display math.
import { labelKey } from '../link-syntax.js';
import { repairs } from '../repairs/index.js';
import type { LineCursor } from './line-cursor.js';
import { NO_SOURCE, type Line } from './line.js';
import { startItem } from './list-items.js';
import { splitDefinitions } from './open-blocks.js';
import { parseDelimiterRow, splitHeader } from './table-rows.js';

/** What the line holds after a marker: perhaps more `markers`, only `text`, or `nothing`. */
export type Remainder = 'markers' | 'text' | 'nothing';

/** Begins a block if its marker is next on the line. Otherwise it changes nothing and returns `undefined`. */
type Start = (line: Line) => Remainder | undefined;

/** Every character that a marker can start with. Most lines start with none, and skip all the tests. */
const MARKER_CHARACTERS = new Set('>#`~$\\|:=-*_+[0123456789');

const OPENING_HASHES = /^#{1,6}(?![^ \t])/;
const CLOSING_HASHES = /[ \t]#+$/;
const FENCE = /^(?:`{3,}|~{3,})/;
const UNDERLINE = /^(=+|-+)[ \t]*$/;
const THREE_RULE_MARKS = /^([-*_])[ \t]*\1[ \t]*\1/;
const ONE_KIND_OF_RULE_MARK = /^(?:[- \t]+|[* \t]+|[_ \t]+)$/;
/** `[^label]:` */
const FOOTNOTE_MARKER = /^\[\^([^\s[\]]{1,99})\]:[ \t]*/;
const FOOTNOTE_INDENT = 2;

const MATH_CLOSERS = new Map([
  ['$$', '$$'],
  ['\\[', '\\]'],
]);
/** How far back in a paragraph a formula's opening `$$` is looked for. */
const MAX_FORMULA_LENGTH = 2000;

/** Skips `>` and one space after it. Returns false if the line has none. */
export function skipQuoteMarker(cursor: LineCursor): boolean {
  if (cursor.isIndentedAsCode || !cursor.content.startsWith('>')) return false;
  cursor.skipMarker(1);
  cursor.skipIndent(1);
  return true;
}

const startQuote: Start = (line) => {
  if (!line.cursor.content.startsWith('>')) return undefined;
  line.begin({ type: 'quote', children: [], ...NO_SOURCE });
  skipQuoteMarker(line.cursor);
  return 'markers';
};

const startHeading: Start = (line) => {
  const { content } = line.cursor;
  const level = OPENING_HASHES.exec(content)?.[0].length;
  if (!level) return undefined;
  const text = content.slice(level).trimEnd().replace(CLOSING_HASHES, '').trim();
  line.begin({ type: 'heading', level, text, ...NO_SOURCE }, { complete: true });
  return 'nothing';
};

const startFence: Start = (line) => {
  const { content, indent } = line.cursor;
  const marker = FENCE.exec(content)?.[0];
  if (!marker) return undefined;
  const info = content.slice(marker.length).trim();
  // With more backticks on the line, this is inline code.
  if (marker.startsWith('`') && info.includes('`')) return undefined;
  line.begin({ type: 'code', code: '', info, ...NO_SOURCE }, { fence: { marker, info, innerFences: 0 }, indent });
  return 'nothing';
};

function endsInsideFormula(paragraph: string): boolean {
  const delimiters = paragraph.slice(-MAX_FORMULA_LENGTH).split('$$').length - 1;
  return delimiters % 2 === 1;
}

/** `$$` or `\[` on a line of its own. */
const startMath: Start = (line) => {
  const mathCloser = MATH_CLOSERS.get(line.cursor.content.trimEnd());
  if (!mathCloser) return undefined;
  const paragraph = line.continuedParagraph?.node;
  if (mathCloser === '$$' && paragraph?.type === 'paragraph' && endsInsideFormula(paragraph.text)) return undefined;
  line.begin({ type: 'code', code: '', info: 'math', ...NO_SOURCE }, { mathCloser });
  return 'nothing';
};

/** A delimiter row makes the last line of the paragraph above it a table's header. */
const startTable: Start = (line) => {
  const paragraph = line.continuedParagraph;
  const align = paragraph && parseDelimiterRow(line.cursor.content);
  if (!align || !paragraph.lastLine) return undefined;
  const headerLine = paragraph.lastLine;
  const header = splitHeader(headerLine);
  if (header.length === 0 || !repairs.startsTable(header.length === align.length, { headerLine })) return undefined;
  line.blocks.retractLastLine();
  const { node } = line.begin({ type: 'table', header, align, rows: [], ...NO_SOURCE });
  node.source = headerLine;
  node.gap = paragraph.beforeLastLine ? '' : paragraph.node.gap;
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
  if (!THREE_RULE_MARKS.test(content) || !ONE_KIND_OF_RULE_MARK.test(content)) return undefined;
  line.begin({ type: 'rule', ...NO_SOURCE }, { complete: true });
  return 'nothing';
};

const startFootnote: Start = (line) => {
  const [marker, label] = FOOTNOTE_MARKER.exec(line.cursor.content) ?? [];
  if (!marker || !label) return undefined;
  line.begin({ type: 'footnote', label: labelKey(label), children: [], ...NO_SOURCE }, { indent: FOOTNOTE_INDENT });
  line.cursor.skipMarker(marker.length);
  return 'markers';
};

/** In CommonMark's order of precedence. */
const STARTS: Start[] = [
  startQuote,
  startHeading,
  startFence,
  startMath,
  startTable,
  startUnderlinedHeading,
  startRule,
  startFootnote,
  startItem,
];

/** Begins the block whose marker is next on the line, if there is one, and says what the line holds after it. */
export function startBlock(line: Line): Remainder {
  if (line.cursor.isIndentedAsCode || !MARKER_CHARACTERS.has(line.cursor.content.charAt(0))) return 'text';
  for (const start of STARTS) {
    const remainder = start(line);
    if (remainder) return remainder;
  }
  return 'text';
}
