/** A JSON object, such as a block's props. */
export type Props = Record<string, unknown>;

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

/** How much of an input an error message quotes. */
export const EXCERPT_LENGTH = 80;

/** The start of `text` in quotes, for an error message. */
export function excerpt(text: string): string {
  return JSON.stringify(text.trim().slice(0, EXCERPT_LENGTH));
}

/** `text.startsWith(before)` for text that grows. V8 compares whole strings several times faster. */
export function continues(text: string, before: string): boolean {
  return text.slice(0, before.length) === before;
}

/**
 * What a growing text holds from index `start` on, for a reader that keeps it. A slice would keep the whole string that it
 * was cut from alive, and so every version of the text. A copy does not.
 */
export function copyFrom(text: string, start: number): string {
  return structuredClone(text.slice(start));
}

/** Whether two pieces of JSON data are the same. What they share by identity is not looked into. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, at) => isEqual(item, b[at]));
  if (!isRecord(a) || !isRecord(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && isEqual(a[key], b[key]));
}
