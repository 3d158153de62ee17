const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
const SIGNED_NUMBER = /^[-+]\p{Sc}?[\d.,]+ ?%?$/u;

/** The apostrophe makes a spreadsheet take the cell as text. */
function inert(text: string): string {
  return FORMULA.test(text) && !SIGNED_NUMBER.test(text) && text !== '-' ? `'${text}` : text;
}

/** Rows as CSV or tab-separated text in which no cell runs as a formula. */
export function toDelimited(rows: readonly (readonly string[])[], separator: ',' | '\t'): string {
  // Some locales' spreadsheets split CSV at semicolons.
  const needsQuotes = separator === ',' ? /[",;\t\r\n]/ : /["\t\r\n]/;
  const quote = (text: string): string => (needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return rows.map((row) => row.map(inert).map(quote).join(separator)).join(separator === ',' ? '\r\n' : '\n');
}
