/** The starts that make a spreadsheet evaluate a cell, with the full-width forms that some of them accept. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
/** Such as `-12.5` or `+$3`, which start like a formula and must stay numbers. */
const SIGNED_NUMBER = /^[-+]\p{Sc}?[\d.,]+ ?%?$/u;

/** The apostrophe makes a spreadsheet take the cell as text. */
export function escapeFormula(text: string): string {
  return FORMULA.test(text) && !SIGNED_NUMBER.test(text) && text !== '-' ? `'${text}` : text;
}

/** Rows as CSV or tab-separated text in which no cell runs as a formula. */
export function toDelimited(rows: readonly (readonly string[])[], separator: ',' | '\t'): string {
  // Some locales' spreadsheets split CSV at semicolons.
  const needsQuotes = separator === ',' ? /[",;\t\r\n]/ : /["\t\r\n]/;
  const quote = (text: string): string => (needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return rows.map((row) => row.map(escapeFormula).map(quote).join(separator)).join(separator === ',' ? '\r\n' : '\n');
}
