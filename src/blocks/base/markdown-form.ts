// Helpers for the markdown forms of blocks.
import { isRecord } from '../../core/values.js';

/** Indents every line after the first, so that they stay inside a list item. */
export function hang(text: string, columns = 2): string {
  return text.replace(/\n(?=.)/g, `\n${' '.repeat(columns)}`);
}

export function paragraphs(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

export function bold(text: string | undefined): string {
  return text?.trim() ? `**${text.trim()}**` : '';
}

/** A list item that opens with a bold label. */
export function labelled(marker: string, label: string, text: string): string {
  const separator = label && text ? (/^([-*+>#|]|\d+[.)]|```)\s?\D/.test(text) ? ':\n\n' : ': ') : '';
  return `${marker} ${hang(bold(label) + separator + text, marker.length + 1)}`;
}

export function pipeTable(header: string[], rows: string[][], delimiters = header.map(() => '---')): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replace(/\r?\n/g, '<br>')).join(' | ')} |`;
  return [header, delimiters, ...rows].map(line).join('\n');
}

export function link(label: string, url: string): string {
  return `[${label}](${url.replace(/[\s<>\\]/g, encodeURIComponent).replace(/[()]/g, '\\$&')})`;
}

/** A fence that is longer than any run of backticks in `code`. */
export function fenced(code: string, info: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${info.replace(/[`\n]/g, ' ')}\n${code}\n${fence}`;
}

const MAX_DEPTH = 8;

/** Any data as nested lists, for a block that nothing else can show. */
export function readable(value: unknown, depth = 0): string {
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  if (depth > MAX_DEPTH) return '…';
  const entries = Object.entries(value)
    .map(([key, child]) => ({ key, text: readable(child, depth + 1), nested: typeof child === 'object' }))
    .filter(({ text }) => text);
  if (Array.isArray(value)) {
    const flat = depth > 1 && entries.every(({ nested }) => !nested);
    return flat ? entries.map(({ text }) => text).join(', ') : entries.map(({ text }) => `- ${hang(text)}`).join('\n');
  }
  const lines = entries.map(({ key, text, nested }) => {
    if (/^(content|text|message)$/.test(key)) return text;
    const onOwnLines = nested && (text.startsWith('- ') || isRecord((value as Record<string, unknown>)[key]));
    return `**${key}:**${onOwnLines ? `\n${text.startsWith('- ') ? text : `- ${hang(text)}`}` : ` ${text}`}`;
  });
  return lines.join(depth && entries.every(({ nested }) => !nested) ? '\n' : '\n\n');
}
