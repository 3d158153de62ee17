// The syntax that links and their definitions share. Targets keep their escapes. Each pattern has a
// longest match, so that a bracket or quote that never closes does not cost a search of the whole text.
import type { LinkTarget } from './nodes.js';
import { capturedBy, matchAt, type Scanned } from './scan.js';

/** CommonMark's limit on the text between a label's brackets. */
export const MAX_LABEL_LENGTH = 999;
const MAX_NESTED_PARENTHESES = 32;

/** `[label]`, which holds no bracket but an escaped one. */
const LABEL = /\[((?:[^\\[\]]|\\[^]){0,999})\]/y;
/** Spaces with at most one line break among them. */
const SPACE = /[ \t]*\n?[ \t]*/y;
/** `<a destination>`, the form that may hold spaces. */
const ANGLED_DESTINATION = /<((?:[^<>\n\\]|\\.){0,4096})>/y;
/** `"title"`, `'title'` or `(title)`. */
const TITLE = /"((?:[^"\\]|\\[^]){0,4096})"|'((?:[^'\\]|\\[^]){0,4096})'|\(((?:[^()\\]|\\[^]){0,4096})\)/y;
const LINE_END = /[ \t]*(?:\n|$)/y;
const ESCAPED_IN_DESTINATION = new Set('()\\');

/** Labels match whatever their case and spacing. Both changes of case together fold letters such as `ẞ` and `ß`. */
export function labelKey(label: string): string {
  return label.trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase();
}

function skipSpace(text: string, at: number): number {
  const space = matchAt(SPACE, text, at);
  return space ? at + space[0].length : at;
}

/** Scans a pattern whose value is what it captures. */
function scanCapture(pattern: RegExp, text: string, at: number): Scanned<string> | undefined {
  const match = matchAt(pattern, text, at);
  if (!match) return undefined;
  const value = capturedBy(match);
  return value === undefined ? undefined : { value, end: at + match[0].length };
}

export function scanLabel(text: string, at: number): Scanned<string> | undefined {
  return scanCapture(LABEL, text, at);
}

/** A destination without angle brackets ends at a space, a control character, or a `)` that it did not open. */
function scanDestination(text: string, from: number): Scanned<string> | undefined {
  if (text[from] === '<') return scanCapture(ANGLED_DESTINATION, text, from);
  let depth = 0;
  let at = from;
  for (; text.charAt(at) > ' '; at++) {
    const char = text[at];
    if (char === '\\' && ESCAPED_IN_DESTINATION.has(text.charAt(at + 1))) at++;
    else if (char === '(') depth++;
    else if (char === ')') depth--;
    if (depth < 0 || depth > MAX_NESTED_PARENTHESES) break;
  }
  return depth > 0 ? undefined : { value: text.slice(from, at), end: at };
}

/** A title needs space before it. */
function scanTitle(text: string, from: number): Scanned<string> | undefined {
  const at = skipSpace(text, from);
  return at > from ? scanCapture(TITLE, text, at) : undefined;
}

/** Scans `(href "title")`, whose opening parenthesis is at `from`. */
export function scanInlineTarget(text: string, from: number): Scanned<LinkTarget> | undefined {
  const href = scanDestination(text, skipSpace(text, from + 1));
  if (!href) return undefined;
  const title = scanTitle(text, href.end);
  const end = skipSpace(text, (title ?? href).end);
  return text[end] === ')' ? { value: { href: href.value, title: title?.value }, end: end + 1 } : undefined;
}

/** Scans `[label]: href "title"` and the end of its line. */
export function scanDefinition(text: string, from: number): Scanned<{ label: string; target: LinkTarget }> | undefined {
  const label = scanLabel(text, from);
  if (!label?.value.trim() || text[label.end] !== ':') return undefined;
  const start = skipSpace(text, label.end + 1);
  const href = scanDestination(text, start);
  if (!href || href.end === start) return undefined;
  // What looks like a title on the next line is a paragraph if more follows it, so the definition is also tried without.
  for (const title of [scanTitle(text, href.end), undefined]) {
    const { end } = title ?? href;
    const lineEnd = matchAt(LINE_END, text, end);
    if (!lineEnd) continue;
    const target = { href: href.value, title: title?.value };
    return { value: { label: labelKey(label.value), target }, end: end + lineEnd[0].length };
  }
  return undefined;
}
