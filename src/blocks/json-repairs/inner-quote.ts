// A model forgets to escape the quotes in `"She said "no" twice"`. What follows a quote tells whether it ends its string.

/** A quote that cannot be judged within this many characters ends its string, as it would in valid JSON. */
export const QUOTE_LOOKAHEAD = 120;

type Verdict = 'closes' | 'inner' | 'unknown';

export interface QuotePlace {
  /** The bracket that opened the array or object in which the string is a value. */
  container: string;
  /** An earlier quote in this string has opened a quotation, which this one may close. */
  isInQuotation: boolean;
}

/** A whole key, quoted or bare, and the next character that is not white space. */
const KEY = /^(?:"[\p{L}_$][^"\n]*"|[\p{L}\d_$-]+(?![\p{L}\d_$-]))\s*(\S)/u;
const HALF_KEY = /^(?:"(?:[\p{L}_$][^"\n]*"?)?|[\p{L}\d_$-]+)\s*$/u;
const VALUE = /^(["[{\d+-]|(true|false|null|none|nan)\b)/i;
const HALF_VALUE = /^[a-z]{1,5}$/i;

/** Whether `text` is the next member of the container, so that the string must have ended. */
function beforeMember(text: string, container: string): Verdict {
  if (container === '[') {
    if (HALF_VALUE.test(text)) return 'unknown';
    return VALUE.test(text) ? 'closes' : 'inner';
  }
  const afterKey = KEY.exec(text)?.[1];
  if (afterKey) return afterKey === ':' ? 'closes' : 'inner';
  return HALF_KEY.test(text) ? 'unknown' : 'inner';
}

/** A quotation is often followed by a comma or a bracket, so there those alone do not show that the string has ended. */
function afterQuotation(next: string, container: string): Verdict {
  if (!next.startsWith(',')) return next.startsWith(container === '{' ? '}' : ']') ? 'closes' : 'inner';
  const member = next.slice(1).trimStart();
  if (/^,\s*\n/.test(next) || /^[}\]/#]/.test(member)) return 'closes';
  return member ? beforeMember(member, container) : 'unknown';
}

/** Judges a quote from the text `after` it. All that valid JSON can have there closes the string. */
export function judgeQuote(after: string, { container, isInQuotation }: QuotePlace): Verdict {
  const next = after.trimStart();
  const space = after.slice(0, after.length - next.length);
  // A string seldom holds a raw line break, but a model often forgets the comma before one.
  if (space.includes('\n')) return 'closes';
  if (!next || next === '/') return 'unknown';
  if (/^[,}\]]/.test(next)) return isInQuotation ? afterQuotation(next, container) : 'closes';
  const isComment = /^\/[/*]/.test(next) || (next.startsWith('#') && !!space);
  if (isComment) return 'closes';
  // A member with no comma before it stands apart, unless it is a quoted key.
  const mayBeMember = !!space || (container === '{' && next.startsWith('"'));
  return mayBeMember && !(isInQuotation && container === '[' && !next.startsWith('"'))
    ? beforeMember(next, container)
    : 'inner';
}
