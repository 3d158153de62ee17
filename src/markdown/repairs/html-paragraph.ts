import type { Reader } from '../inline-state.js';

/** It starts a line or follows another paragraph, and text follows it at once. Otherwise prose may be naming the tag. */
const OPENING_TAG = /(?<=^|\n|<\/p> ?)<p>(?! )\n?/iy;
/** Captures what follows on the same line. */
const CLOSING_TAG = /<\/p> ?(?=(.)?)/iy;
const HALF_TAG = /<\/?p$/iy;

/** The tags around `<p>a paragraph</p>` do not show. */
export const htmlParagraph: Reader = (state) => {
  const [tag, textAfter] = state.match(state.isInParagraphTag ? CLOSING_TAG : OPENING_TAG) ?? [];
  if (!tag) return state.holdBackIf(HALF_TAG);
  state.isInParagraphTag = !state.isInParagraphTag;
  return { value: textAfter ? { type: 'break' } : '', end: state.at + tag.length };
};
