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

/** Text that opens with a list marker, a quote, a heading, a table or a fence, and so needs a line of its own. */
const OPENS_WITH_BLOCK_MARK = /^([-*+>#|]|\d+[.)]|```)\s?\D/;

function separatorBetween(label: string, text: string): string {
  if (!label || !text) return '';
  return OPENS_WITH_BLOCK_MARK.test(text) ? ':\n\n' : ': ';
}

/** A list item that opens with a bold label. */
export function labelled(marker: string, label: string, text: string): string {
  return `${marker} ${hang(bold(label) + separatorBetween(label, text) + text, marker.length + 1)}`;
}

export function pipeTable(header: string[], rows: string[][], delimiters = header.map(() => '---')): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replace(/\r?\n/g, '<br>')).join(' | ')} |`;
  return [header, delimiters, ...rows].map(line).join('\n');
}

export function link(label: string, url: string): string {
  return `[${label}](${url.replace(/[\s<>\\]/g, encodeURIComponent).replace(/[()]/g, '\\$&')})`;
}

const SHORTEST_FENCE = 3;

/** Code in a fence that is longer than any row of backticks inside it. */
export function fenced(code: string, info: string): string {
  const backticks = code.match(/`+/g) ?? [];
  const fence = '`'.repeat(backticks.reduce((length, row) => Math.max(length, row.length + 1), SHORTEST_FENCE));
  return `${fence}${info.replace(/[`\n]/g, ' ')}\n${code}\n${fence}`;
}

const MAX_DEPTH = 8;
/** The value of such a key speaks for itself, so the key is left out. */
const TEXT_KEYS = new Set(['content', 'text', 'message']);

/** An item of a list or a field of an object, with its readable form. */
interface Entry {
  key: string;
  value: unknown;
  text: string;
}

const isPlain = ({ value }: Entry): boolean => typeof value !== 'object';

function readableField({ key, value, text }: Entry): string {
  if (TEXT_KEYS.has(key)) return text;
  if (typeof value === 'object' && text.startsWith('- ')) return `**${key}:**\n${text}`;
  return isRecord(value) ? `**${key}:**\n- ${hang(text)}` : `**${key}:** ${text}`;
}

/** Any data as nested lists, for a block that nothing else can show. The deeper plain values lie, the tighter they are set. */
export function readable(data: unknown, depth = 0): string {
  if (typeof data !== 'object' || data === null) return String(data ?? '');
  if (depth > MAX_DEPTH) return '…';
  const entries = Object.entries(data)
    .map(([key, value]): Entry => ({ key, value, text: readable(value, depth + 1) }))
    .filter(({ text }) => text);
  const areAllPlain = entries.every(isPlain);
  if (!Array.isArray(data)) return entries.map(readableField).join(depth > 0 && areAllPlain ? '\n' : '\n\n');
  if (depth > 1 && areAllPlain) return entries.map(({ text }) => text).join(', ');
  return entries.map(({ text }) => `- ${hang(text)}`).join('\n');
}
