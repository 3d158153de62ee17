// Addresses that are links by themselves: in angle brackets, as in CommonMark, or bare, as in GFM.
import type { InlineNode } from '../nodes.js';
import { followsWord } from '../scan.js';
import type { Reader } from '../inline-state.js';

const ANGLED_URL = /<[a-z][a-z\d+.-]{1,31}:[^\s<>]*>/iy;
const ANGLED_EMAIL = /<[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d][a-z\d.-]*>/iy;
/** The start of `<https://…>` or `<mailto:…>` at the end of the text. */
const HALF_ANGLED_URL = /<(?:h|ht|htt|https?|(?:https?|mailto):[^\s<>]*)$/y;

/** It runs to the next space. CJK punctuation ends it too, because no space follows it there. */
const BARE_URL = /(?:https?:\/\/|www\.)[\p{L}\d][^\s<`\u3000-\u303f\uff00-\uff20]*/uy;
const TRAILING_PUNCTUATION = new Set(`?!.,:;*_~'"]>`);

const EMAIL_DOMAIN = /@[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63}){0,8}\.[a-z]{2,63}/iy;
const EMAIL_NAME = /[a-z\d][\w.+-]*$/i;
const MAX_EMAIL_NAME_LENGTH = 64;
/** What follows the host in `git@host:path`, which is no address to write to. */
const REMOTE_PATH = /:\S/y;

function autolink(text: string, scheme = ''): InlineNode {
  return { type: 'link', target: { href: scheme + text }, children: [text] };
}

export const readAngledLink: Reader = (state) => {
  const url = state.match(ANGLED_URL)?.[0];
  if (url) return { value: autolink(url.slice(1, -1)), end: state.at + url.length };
  const email = state.match(ANGLED_EMAIL)?.[0];
  if (email) return { value: autolink(email.slice(1, -1), 'mailto:'), end: state.at + email.length };
  return state.holdBackIf(HALF_ANGLED_URL);
};

/** Leaves out the sentence's punctuation, and each `)` that closes a parenthesis from before the address. */
function withoutTrailingPunctuation(word: string): string {
  let unopened = word.split(')').length - word.split('(').length;
  let length = word.length;
  for (; length > 0; length--) {
    const last = word.charAt(length - 1);
    if (last === ')' && unopened > 0) unopened--;
    else if (!TRAILING_PUNCTUATION.has(last)) break;
  }
  return word.slice(0, length);
}

export const readBareLink: Reader = (state) => {
  const { source, at } = state;
  if (state.brackets.length > 0 || followsWord(source, at)) return undefined;
  const word = state.match(BARE_URL)?.[0];
  if (!word) return undefined;
  const url = withoutTrailingPunctuation(word);
  const end = at + url.length;
  // Until it ends, an address shows but leads nowhere.
  if (state.isUnfinished && at + word.length === source.length) return { value: url, end };
  return { value: autolink(url, url.startsWith('www.') ? 'https://' : ''), end };
};

/** Reads from the `@`, so the name before it has been read as text and must be taken back. */
export const readEmail: Reader = (state) => {
  const { source, at } = state;
  const domain = state.brackets.length > 0 ? undefined : state.match(EMAIL_DOMAIN)?.[0];
  if (!domain) return undefined;
  const end = at + domain.length;
  const name = EMAIL_NAME.exec(source.slice(Math.max(0, at - MAX_EMAIL_NAME_LENGTH), at))?.[0];
  // One more character, such as a dot, does not yet show that the domain has ended.
  const mayGrow = state.isUnfinished && end >= source.length - 1;
  if (!name || mayGrow || state.match(REMOTE_PATH, end)) return undefined;

  const textBefore = state.popText(name.length);
  const nameIsPlainText = textBefore.endsWith(name);
  state.tokens.push(nameIsPlainText ? textBefore.slice(0, -name.length) : textBefore);
  return nameIsPlainText ? { value: autolink(name + domain, 'mailto:'), end } : undefined;
};
