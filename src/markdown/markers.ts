// The markers that the grammar and the repairs must agree on.

/** Bullets that are never anything else at the start of a line, so they need no space after them. */
export const BULLET_SIGNS = '•●◦▪‣⁃・･';
/** Signs that are bullets only before a space. All but the first must also be indented, as a dash may open dialogue. */
export const SPACED_BULLET_SIGNS = '·–○■□';
/** The characters that a rule is drawn with in plain text. */
export const LINE_SIGNS = '─━═–—';

/** Any list item's marker at the start of a text. */
export const STARTS_AS_ITEM = new RegExp(
  String.raw`^(?:[${BULLET_SIGNS}]|(?:[-+*${SPACED_BULLET_SIGNS}]|\d{1,3}[.)])[ \t])`,
);

/** Nothing but indentation and the markers of quotes and list items. */
export const ONLY_PREFIXES = new RegExp(String.raw`^[\s>*+\-\d.)${BULLET_SIGNS}]*$`);
export const ONLY_QUOTE_MARKERS = /^[\s>]*$/;

/** Whether inline code is open after `text`, as far as a count of its backticks tells. */
export function isInCodeSpan(text: string): boolean {
  return text.split('`').length % 2 === 0;
}
