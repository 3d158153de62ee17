/** What was read from a text, and the index just after it. */
export interface Scanned<Value> {
  value: Value;
  end: number;
}

/** Runs `pattern` from index `at`. A sticky pattern must match there, and a global one searches from there. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** What a pattern of alternatives captured, where each alternative has one group. */
export function capturedBy(match: RegExpExecArray): string | undefined {
  return match.slice(1).find((group) => group !== undefined);
}

/** Whether an ASCII letter or digit stands just before index `at`. */
export function followsWord(text: string, at: number): boolean {
  return /[a-z\d]/i.test(text.charAt(at - 1));
}
