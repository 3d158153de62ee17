// Line breaks, backslash escapes and entities.
import { ESCAPE_OR_ENTITY, unescape } from '../escapes.js';
import type { Reader } from '../inline-state.js';

const ESCAPE = new RegExp(ESCAPE_OR_ENTITY, 'y');
/** A backslash, or an entity without its semicolon, at the end of the text. */
const HALF_ESCAPE = /(?:\\|&#?\w{0,32})$/y;
const HARD_BREAK_SPACES = 2;

/** The spaces before a line's end never show. Two or more make a hard break. */
export const readLineEnd: Reader = (state) => {
  const { source, at } = state;
  let spaces = 0;
  while (source[at - spaces - 1] === ' ') spaces++;
  if (spaces > 0) state.tokens.push(state.popText(spaces).slice(0, -spaces));
  return { value: spaces >= HARD_BREAK_SPACES ? { type: 'break' } : '\n', end: at + 1 };
};

export const readEscape: Reader = (state) => {
  const { source, at, references } = state;
  if (source.startsWith('\\\n', at)) return { value: { type: 'break' }, end: at + 2 };
  const escape = state.match(ESCAPE)?.[0];
  return escape ? { value: unescape(escape, references), end: at + escape.length } : state.holdBackIf(HALF_ESCAPE);
};
