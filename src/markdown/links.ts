// The syntax that links and their definitions share. Targets keep their escapes.
import type { LinkTarget } from './nodes.js';

export const LABEL = /\[((?:[^\\[\]]|\\[^]){0,999})\]/y;
const SPACE = /[ \t]*\n?[ \t]*/y;
const ANGLED = /<((?:[^<>\n\\]|\\.){0,4096})>/y;
const TITLE = /"((?:[^"\\]|\\[^]){0,4096})"|'((?:[^'\\]|\\[^]){0,4096})'|\(((?:[^()\\]|\\[^]){0,4096})\)/y;
const LINE_END = /[ \t]*(?:\n|$)/y;
const MAX_PARENTHESES = 32;

export interface Scanned<Value> {
  value: Value;
  end: number;
}

/** Matches a sticky `pattern` at `at`. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

const skipSpace = (text: string, at: number): number => at + matchAt(SPACE, text, at)![0].length;

/** Labels match whatever their case and spacing. */
export function labelKey(label: string): string {
  return label.trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase();
}

function scanDestination(text: string, from: number): Scanned<string> | undefined {
  if (text[from] === '<') {
    const match = matchAt(ANGLED, text, from);
    return match ? { value: match[1]!, end: from + match[0].length } : undefined;
  }
  let depth = 0;
  let at = from;
  for (; at < text.length && text[at]! > ' '; at++) {
    if (text[at] === '\\' && /[()\\]/.test(text[at + 1] ?? '')) at++;
    else if (text[at] === '(' && ++depth > MAX_PARENTHESES) return;
    else if (text[at] === ')' && --depth < 0) break;
  }
  return depth > 0 ? undefined : { value: text.slice(from, at), end: at };
}

function scanTitle(text: string, from: number): Scanned<string> | undefined {
  const at = skipSpace(text, from);
  const match = at > from && matchAt(TITLE, text, at);
  return match ? { value: match[1] ?? match[2] ?? match[3]!, end: at + match[0].length } : undefined;
}

/** Scans `(href "title")`, whose opening parenthesis is at `from`. */
export function scanInlineTarget(text: string, from: number): Scanned<LinkTarget> | undefined {
  const href = scanDestination(text, skipSpace(text, from + 1));
  if (!href) return;
  const title = scanTitle(text, href.end);
  const end = skipSpace(text, (title ?? href).end);
  return text[end] === ')' ? { value: { href: href.value, title: title?.value }, end: end + 1 } : undefined;
}

/** Scans `[label]: href "title"` and the end of its line. */
export function scanDefinition(text: string, from: number): Scanned<{ label: string; target: LinkTarget }> | undefined {
  const label = matchAt(LABEL, text, from);
  if (!label?.[1]!.trim() || text[from + label[0].length] !== ':') return;
  const start = skipSpace(text, from + label[0].length + 1);
  const href = scanDestination(text, start);
  if (!href || href.end === start) return;
  for (const title of [scanTitle(text, href.end), undefined]) {
    const { end } = title ?? href;
    const lineEnd = matchAt(LINE_END, text, end);
    if (!lineEnd) continue;
    const target = { href: href.value, title: title?.value };
    return { value: { label: labelKey(label[1]!), target }, end: end + lineEnd[0].length };
  }
}
