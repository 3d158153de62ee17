// A model forgets to escape the quotes in `"She said "no" twice"`. What follows a quote tells whether it ends its string.

/** A quote that cannot be judged within this many characters ends its string, as it would in valid JSON. */
export const QUOTE_LOOKAHEAD = 120;

type Verdict = 'closes' | 'inner' | 'unknown';

const COMMENT = /^(\/[/*]|#\s)/;
/** A whole key, quoted or bare, and the next character that is not white space. */
const KEY = /^(?:"(?:[^"\\]|\\.)*"|[\w$]+(?![\w$]))\s*(\S)/;
const HALF_KEY = /^(?:"(?:[^"\\]|\\.)*["\\]?|[\w$]+)\s*$/;
const VALUE = /^(["[{\]\d-]|(true|false|null|none)\b)/i;
const HALF_VALUE = /^[a-z]{1,5}$/i;

function beforeKey(text: string): Verdict {
  const next = KEY.exec(text)?.[1];
  if (next) return next === ':' ? 'closes' : 'inner';
  return HALF_KEY.test(text) ? 'unknown' : 'inner';
}

function afterComma(text: string, container: string): Verdict {
  if (!text || text === '/') return 'unknown';
  if (/^(\/[/*]|[#,])/.test(text)) return 'closes';
  if (container === '{') return text.startsWith('}') ? 'closes' : beforeKey(text);
  if (HALF_VALUE.test(text)) return 'unknown';
  return VALUE.test(text) ? 'closes' : 'inner';
}

/** Judges a quote in a value that stands in `container`, which is `{` or `[`, from the text `after` it. */
export function judgeQuote(after: string, container: string): Verdict {
  const next = after.trimStart();
  const space = after.slice(0, after.length - next.length);
  // A string seldom holds a raw line break, so a quote at the end of its line closes it, with or without a comma.
  if (space.includes('\n') || /^,\s*\n/.test(next)) return 'closes';
  if (!next || next === '/' || next === '#') return 'unknown';
  if (next.startsWith(',')) return afterComma(next.slice(1).trimStart(), container);
  if (next.startsWith(container === '{' ? '}' : ']') || COMMENT.test(next)) return 'closes';
  if (!next.startsWith('"') || !space) return 'inner';
  // Another string follows, with no comma before it.
  return container === '{' ? beforeKey(next) : 'closes';
}
