// What the generated pages are written with.

/** Inline code. A type may hold a backtick of its own, as a template literal does. */
export function code(text) {
  if (!text) return '';
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}

export const oneLine = (text = '') => text.replace(/\s+/g, ' ').trim();

const row = (cells) => `| ${cells.map((text) => oneLine(text).replaceAll('|', '\\|')).join(' | ')} |`;

/** Nothing, if there are no rows. */
export function table(headers, rows) {
  return rows.length ? [headers, headers.map(() => '---'), ...rows].map(row).join('\n') : '';
}

export const paragraphs = (texts) => texts.filter(Boolean).join('\n\n');

/** `page`, with `text` in place of the table that was generated from `source`. */
export function withTable(page, source, text) {
  const startMark = `<!-- This table is generated from ${source} by \`npm run generate\`. -->`;
  const endMark = '<!-- End of the generated table. -->';
  const start = page.indexOf(startMark);
  const end = page.indexOf(endMark, start);
  if (start < 0 || end < 0) throw new Error(`The page needs the lines ${startMark} and ${endMark}`);
  return paragraphs([page.slice(0, start) + startMark, text, page.slice(end)]);
}
