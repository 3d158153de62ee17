import type { Ending } from './nodes.js';

export type Direction = 'ltr' | 'rtl';

/** The scripts from Hebrew to Arabic Extended, and their presentation forms. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** Captures a word. It finds code, formulas, addresses and tags too, so that they are passed over. */
const WORD = /```[^]*?(?:```|$)|`[^`]*`?|\$[^$\s]{1,99}\$|https?:\S*|<\/?[a-z]+>|(\p{L}[\p{L}\p{M}\u200c'’./_-]*)/gu;

/** How much of a text that is still arriving is read, which bounds the cost of a frame. */
const OPEN_SAMPLE_LENGTH = 1000;
/** By how many words the other direction must lead to turn a text that is still arriving. */
const LEAD_TO_TURN = 2;

/**
 * The direction of most of the words in a markdown text, or of the first where they tie. It is
 * `undefined` for text with no right-to-left letter, which `dir="auto"` gets right.
 *
 * Text that is still `open` starts in the direction of its first word and turns at most once.
 */
export function directionOf(text: string, ending: Ending = 'whole'): Direction | undefined {
  const sample = ending === 'open' ? text.slice(0, OPEN_SAMPLE_LENGTH) : text;
  if (!RIGHT_TO_LEFT.test(sample)) return undefined;
  let first: Direction | undefined;
  let leadOfOther = 0;
  for (const [, word] of sample.matchAll(WORD)) {
    if (!word) continue;
    const direction = RIGHT_TO_LEFT.test(word) ? 'rtl' : 'ltr';
    first ??= direction;
    leadOfOther += direction === first ? -1 : 1;
    if (ending === 'open' && leadOfOther >= LEAD_TO_TURN) break;
  }
  if (leadOfOther < (ending === 'open' ? LEAD_TO_TURN : 1)) return first;
  return first === 'rtl' ? 'ltr' : 'rtl';
}
