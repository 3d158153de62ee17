import type { Props } from './types.js';

export function isRecord(value: unknown): value is Props {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `JSON.parse`, with `undefined` for text that is not JSON. */
export function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The start of `text` in quotes, for an error message. */
export function excerpt(text: string): string {
  return JSON.stringify(text.trim().slice(0, 80));
}

/** `text.startsWith(before)` for text that grows. V8 compares whole strings several times faster. */
export function continues(text: string, before: string): boolean {
  return text.slice(0, before.length) === before;
}
