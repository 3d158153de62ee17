/** In these a line break means little, and a whole answer may be one line. */
const PROSE_LANGUAGES = new Set(['text', 'txt', 'markdown', 'md']);
/** A row of a table, or a line of a drawing made of characters. */
const DRAWN_LINE = /^[ \t]*(?:\|.*\||\+[-=]{2})|[─-╿]/m;
/** How much of the code is looked at, which bounds the cost of a frame. */
const SAMPLE_LENGTH = 2000;

/** Whether long lines wrap. Code whose columns or indentation carry meaning scrolls instead. */
export function wrapsLines(code: string, language: string): boolean {
  const name = language.toLowerCase();
  if (name === 'json') return !/\n[ \t]/.test(code.slice(0, SAMPLE_LENGTH));
  return PROSE_LANGUAGES.has(name) && !DRAWN_LINE.test(code.slice(0, SAMPLE_LENGTH));
}
