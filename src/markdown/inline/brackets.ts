// What square brackets make: links, images and references to footnotes.
import { unescape } from '../escapes.js';
import { labelKey, MAX_LABEL_LENGTH, scanInlineTarget, scanLabel } from '../link-syntax.js';
import type { InlineNode, LinkTarget } from '../nodes.js';
import { repairs } from '../repairs/index.js';
import { followsWord, type Scanned } from '../scan.js';
import { pairMarks } from './marks.js';
import type { Bracket, InlineState, Reader } from '../inline-state.js';
import { MAX_NESTING, textOf } from '../inline-tokens.js';

const NUMBER = /^\d+$/;
/** `[^label]` */
const NOTE = /\[\^([^\s[\]]{1,99})\]/y;
const HALF_NOTE = /\[\^[^\s[\]]{0,99}$/y;
/** What may follow a link's `]` at the end of the text: a start of `(href "title")`, a start of `[label]`, or nothing. */
const HALF_TARGET = /(?:\((?:<[^<>\n]*>?|\S*)(?:\s+(?:"[^"]*"?|'[^']*'?)?)?|\[[^[\]]{0,99})?$/y;
/** The start of a target that has spaces in it, and perhaps one pair of parentheses. */
const HALF_SPACED_TARGET = /\([^()\n]{0,300}(?:\([^()\n]{0,99}(?:\)[^()\n]{0,99})?)?$/y;
const MAX_HALF_TARGET_LENGTH = 4096;

/** Reads `[^label]`. A `!` before it ends a sentence, and opens no image. */
export const readNote: Reader = (state) => {
  const followsBang = state.source[state.at] === '!';
  const at = followsBang ? state.at + 1 : state.at;
  const [note, name] = state.match(NOTE, at) ?? [];
  if (!note || !name) return state.holdBackIf(HALF_NOTE);
  const label = labelKey(name);
  // A number is plainly a footnote long before its definition arrives, but `[^a-z]` may be a pattern.
  if (!NUMBER.test(label) && !state.references.hasNote?.(label)) return undefined;
  if (followsBang) state.tokens.push('!');
  return { value: { type: 'note', label }, end: at + note.length };
};

/** The bracket stays among the tokens as text, until its `]` makes a link of it. */
export const readOpeningBracket: Reader = ({ source, at, tokens, brackets }) => {
  const isImage = source[at] === '!';
  const text = isImage ? '![' : '[';
  const textStart = at + text.length;
  const doubtful = !isImage && followsWord(source, at);
  brackets.push({ tokenIndex: tokens.length, textStart, isImage, holdsLink: false, doubtful });
  if (brackets.length > MAX_NESTING) brackets.shift();
  return { value: text, end: textStart };
};

/** Resolves `[text][label]`, `[label][]` or `[label]`. */
function findReference({ source, at, references }: InlineState, bracket: Bracket): Scanned<LinkTarget> | undefined {
  const text = at - bracket.textStart <= MAX_LABEL_LENGTH ? source.slice(bracket.textStart, at) : '';
  const next = scanLabel(source, at + 1);
  const label = next && repairs.isReferenceLabel(true, { text, label: next.value }) ? next : undefined;
  const target = references.link?.(labelKey(label?.value || text));
  const isNumberAlone = target && !label && NUMBER.test(text);
  if (isNumberAlone && !repairs.isCitation(true, { source, start: bracket.textStart - 1, end: at + 1 }))
    return undefined;
  return target && { value: target, end: label?.end ?? at + 1 };
}

/** Whether unfinished text ends where the target of the link at this `]` is, or may be, arriving. */
function awaitsTarget(state: InlineState, bracket: Bracket): boolean {
  const after = state.at + 1;
  if (!state.isUnfinished || state.source.length - after >= MAX_HALF_TARGET_LENGTH) return false;
  if (!state.match(HALF_TARGET, after) && !state.match(HALF_SPACED_TARGET, after)) return false;
  if (state.source[after] === '(') bracket.doubtful = false;
  return !bracket.holdsLink && !bracket.doubtful;
}

/** Takes what was read since `bracket` out of the tokens, as the content of its link or image. */
export function takeContent({ source, tokens, brackets }: InlineState, bracket: Bracket): InlineNode[] {
  if (!bracket.isImage) for (const outer of brackets) outer.holdsLink = !outer.isImage;
  return pairMarks(tokens.splice(bracket.tokenIndex).slice(1), { source, isUnfinished: false }).nodes;
}

function findInlineTarget(source: string, at: number): Scanned<LinkTarget> | undefined {
  return source[at] === '(' ? repairs.inlineTarget(scanInlineTarget(source, at), { source, at }) : undefined;
}

export const readClosingBracket: Reader = (state) => {
  const { source, at, brackets, references } = state;
  const bracket = brackets.at(-1);
  if (!bracket || bracket.tagTarget) return undefined;
  const inlineTarget = findInlineTarget(source, at + 1);
  if (!inlineTarget && awaitsTarget(state, bracket)) return state.holdBack();
  brackets.pop();
  if (bracket.holdsLink) return undefined;
  const found = inlineTarget ?? findReference(state, bracket);
  if (!found) return undefined;

  const { href, title } = found.value;
  const target = { href: unescape(href, references), title: title && unescape(title, references) };
  const children = takeContent(state, bracket);
  if (bracket.isImage) return { value: { type: 'image', target, alt: textOf(children) }, end: found.end };
  const citation = !inlineTarget && NUMBER.test(textOf(children));
  return { value: { type: 'link', target, citation, children }, end: found.end };
};

/** At the end of unfinished text, a link that is still open shows its text alone, and an image nothing. */
export function hideOpenBrackets({ tokens, brackets }: InlineState): void {
  for (const bracket of brackets.toReversed()) {
    if (bracket.isImage) tokens.length = bracket.tokenIndex;
    else if (!bracket.holdsLink && !bracket.doubtful) tokens[bracket.tokenIndex] = '';
  }
}
