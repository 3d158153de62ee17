// CommonMark's inline grammar with GFM's additions. One pass reads the text into tokens, and a second nests them.
import type { Ending, References } from '../nodes.js';
import { repairReaders } from '../repairs/readers.js';
import type { Scanned } from '../scan.js';
import { readAngledLink, readBareLink, readEmail } from './autolinks.js';
import { hideOpenBrackets, readClosingBracket, readNote, readOpeningBracket, takeContent } from './brackets.js';
import { readEscape, readLineEnd } from './characters.js';
import { readCodeSpan } from './code-spans.js';
import { readDelimiterRun } from './delimiter-runs.js';
import { pairMarks, type ParsedInline } from './marks.js';
import { readMath } from './math.js';
import { InlineState, type Reader } from '../inline-state.js';
import { holdBackHalfTag, readTag } from './tags.js';
import { textOf, type Token } from '../inline-tokens.js';

/** Whatever can start something other than plain text, with the readers to try there, in order. */
const READERS = new Map<string, Reader[]>([
  ['\n', [readLineEnd]],
  ['\\', [readMath, readEscape]],
  ['&', [readEscape]],
  ['$', [readMath]],
  ['`', [readCodeSpan]],
  ['*', [readDelimiterRun]],
  ['_', [readDelimiterRun]],
  ['~', [readDelimiterRun]],
  ['<', [readTag, holdBackHalfTag, readAngledLink]],
  ['[', [readNote, readOpeningBracket]],
  ['![', [readNote, readOpeningBracket]],
  [']', [readClosingBracket]],
  ['@', [readEmail]],
  ['http://', [readBareLink]],
  ['https://', [readBareLink]],
  ['www.', [readBareLink]],
]);
// The repairs' readers are tried before the grammar's.
for (const [trigger, readers] of repairReaders(takeContent))
  READERS.set(trigger, [...readers, ...(READERS.get(trigger) ?? [])]);

const escapeForPattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
const TRIGGERS = Array.from(READERS.keys());
const SINGLE_TRIGGERS = escapeForPattern(TRIGGERS.filter((trigger) => trigger.length === 1).join(''));
const LONGER_TRIGGERS = TRIGGERS.filter((trigger) => trigger.length > 1).map(escapeForPattern);
/** One class of characters is searched much faster than as many alternatives. */
const NEXT_TRIGGER = new RegExp([`[${SINGLE_TRIGGERS}]`, ...LONGER_TRIGGERS].join('|'), 'g');

/** Half a surrogate pair, or a lone `!` that may be an image's, in the last two characters of a text. */
const HALF_CHARACTER = /[\ud800-\udbff]$|^\s?!$/;
/** Text without any of these reads the same as plain text. */
const MARKUP_CHARACTER = /[\\`*_~[<&【\ue200-\ue206]/;

function readToken(state: InlineState, trigger: string): Scanned<Token> {
  for (const read of READERS.get(trigger) ?? []) {
    const token = read(state);
    if (token) return token;
  }
  return { value: trigger, end: state.at + trigger.length };
}

function readTokens(state: InlineState): void {
  const { source, tokens } = state;
  while (state.at < source.length) {
    const trigger = state.match(NEXT_TRIGGER);
    const text = source.slice(state.at, trigger?.index);
    if (text) tokens.push(text);
    state.at += text.length;
    if (!trigger) return;
    const { value, end } = readToken(state, trigger[0]);
    tokens.push(value);
    state.at = end;
  }
}

/** Parses inline markdown. Unless the text is `whole`, what is unfinished is closed or left out, never shown raw. */
export function parseInline(source: string, references: References = {}, ending: Ending = 'whole'): ParsedInline {
  const isUnfinished = ending !== 'whole';
  const text = isUnfinished && HALF_CHARACTER.test(source.slice(-2)) ? source.slice(0, -1) : source;
  const state = new InlineState(text, references, ending);
  readTokens(state);
  if (isUnfinished) hideOpenBrackets(state);
  const { nodes, leftOpen } = pairMarks(state.tokens, state);
  const hasOpenTag = state.lists.length > 0 || state.isInParagraphTag;
  return { nodes, leftOpen: leftOpen || state.leftOpen || state.brackets.length > 0 || hasOpenTag };
}

/** Inline markdown as plain text. */
export function plainText(source: string, references?: References): string {
  return MARKUP_CHARACTER.test(source) ? textOf(parseInline(source, references).nodes) : source;
}
