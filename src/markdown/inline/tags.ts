import type { Reader } from '../inline-state.js';

/** The HTML tags that work, when they have no attributes. All other HTML stays text. */
const TAGS = ['br', 'sub', 'sup', 'kbd', 'b', 'i', 'u', 's', 'em', 'strong', 'del', 'ins', 'mark', 'small', 'code'];

/** `<name>`, `</name>` or `<name />`. */
const TAG = /<\/?([a-z]{1,6}) ?\/?>/iy;
/** The same without its `>`, at the end of the text. */
const HALF_TAG = /<\/?([a-z]{0,6}) ?\/?$/iy;

export const readTag: Reader = (state) => {
  const [text, name] = state.match(TAG) ?? [];
  const kind = name?.toLowerCase();
  if (!text || !kind || !TAGS.includes(kind)) return undefined;
  const end = state.at + text.length;
  // A line break in the source shows too, so one straight after the tag would make two.
  if (kind === 'br') return { value: { type: 'break' }, end: state.source[end] === '\n' ? end + 1 : end };
  const closes = text.startsWith('</');
  return { value: { type: 'delimiter', kind, text, at: state.at, length: 1, opens: !closes, closes }, end };
};

export const holdBackHalfTag: Reader = (state) => {
  const start = state.isUnfinished ? state.match(HALF_TAG)?.[1]?.toLowerCase() : undefined;
  return start !== undefined && TAGS.some((tag) => tag.startsWith(start)) ? state.holdBack() : undefined;
};
