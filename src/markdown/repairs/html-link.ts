import { unescape } from '../escapes.js';
import type { Bracket, InlineState, Reader } from '../inline-state.js';
import { MAX_NESTING } from '../inline-tokens.js';
import type { InlineNode } from '../nodes.js';
import { capturedBy } from '../scan.js';

const OPENING_TAG = /<a\s[^<>]{1,2000}>/iy;
const CLOSING_TAG = /<\/a>/iy;
const HALF_TAG = /<(?:\/a|a(?:\s[^<>]{0,2000})?)$/iy;
const HREF = /\shref ?= ?(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/i;

/** How the grammar takes what was read since a bracket, as the content of a link. */
export type TakeContent = (state: InlineState, bracket: Bracket) => InlineNode[];

function close(state: InlineState, tag: string, takeContent: TakeContent): ReturnType<Reader> {
  const bracket = state.brackets.at(-1);
  if (!bracket?.tagTarget) return undefined;
  state.brackets.pop();
  if (bracket.holdsLink) return undefined;
  const children = takeContent(state, bracket);
  return { value: { type: 'link', target: bracket.tagTarget, children }, end: state.at + tag.length };
}

/** `<a href="…">text</a>` is a link like any other. Its other attributes are dropped. */
export function htmlLink(state: InlineState, takeContent: TakeContent): ReturnType<Reader> {
  const { at, tokens, brackets, references } = state;
  const closingTag = state.match(CLOSING_TAG)?.[0];
  if (closingTag) return close(state, closingTag, takeContent);
  const tag = state.match(OPENING_TAG)?.[0];
  const attribute = tag && HREF.exec(tag);
  const href = attribute && capturedBy(attribute);
  // `#` alone leads nowhere: it is the placeholder of sample code.
  if (!tag || !href || href === '#' || brackets.length >= MAX_NESTING) return state.holdBackIf(HALF_TAG);
  const end = at + tag.length;
  const tagTarget = { href: unescape(href, references) };
  brackets.push({
    tokenIndex: tokens.length,
    textStart: end,
    isImage: false,
    holdsLink: false,
    doubtful: false,
    tagTarget,
  });
  return { value: unescape(tag, references), end };
}
