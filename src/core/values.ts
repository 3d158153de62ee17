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
