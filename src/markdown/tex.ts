// What the block grammar and the inline grammar both need to know about TeX.

const MATH_ENVIRONMENT =
  /^\\begin\{((?:equation|align(?:at|ed)?|flalign|gather(?:ed)?|multline|eqnarray|split|[dr]?cases|array|(?:[pbBvV]|small)?matrix)\*?)\}/;

/** The `\end{…}` of the math environment that `text` starts with, if it starts with one. */
export function environmentCloser(text: string): string | undefined {
  const name = MATH_ENVIRONMENT.exec(text)?.[1];
  return name && `\\end{${name}}`;
}

const MARKDOWN_MARKER = /^(?:#|```|\*\*|---|\|.*\|.*\|$|\d+\. |<\/)/;
/** Before any sign of TeX: two words in a row, a word that ends a sentence, or CJK punctuation. */
const WORDS_FIRST = /^[^\\=^_{&]{0,200}?(?:\p{L}{3} \p{L}{2}|\p{L}{2} \p{L}{3}|\p{L}{3}[.:!?]|[，。：])/u;

/** Whether a line starts as prose or markdown does, and not as a line of a formula. */
export function readsAsProse(line: string): boolean {
  return MARKDOWN_MARKER.test(line) || WORDS_FIRST.test(line);
}

const WORD = /(?<![\\{\p{L}])\p{L}{3}/u;

/** A stricter test, for where it is not certain that a formula is open: the line has TeX, or has no word. */
export function readsAsTerms(line: string): boolean {
  return !readsAsProse(line) && (line.includes('\\') || !WORD.test(line));
}

export const DISPLAY_CLOSERS = new Map([
  ['$$', '$$'],
  ['\\[', '\\]'],
]);

/** A delimiter. It finds TeX's line break and inline code too, so that what they hold is passed over. */
const DELIMITER = /\\\\|`[^`]*`|\$\$+|(?<!\w)\\\[|\\\]|\\(?:begin|end)\{[a-zA-Z*]{1,16}\}/g;

/** The delimiter that a display formula still waits for after `line`, given the one that it waited for before. */
export function closerOwedAfter(line: string, owedBefore: string | undefined): string | undefined {
  if (!line.includes('$$') && !line.includes('\\')) return owedBefore;
  let owed = owedBefore;
  for (const [delimiter] of line.matchAll(DELIMITER)) {
    if (delimiter === owed) owed = undefined;
    else owed ??= DISPLAY_CLOSERS.get(delimiter) ?? environmentCloser(delimiter);
  }
  return owed;
}
