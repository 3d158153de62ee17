import type { StreamParser } from '@codemirror/streamparser';

/** A CodeMirror stream mode, which reads one line at a time. */
export type Grammar = StreamParser<unknown>;

export const TAB_SIZE = 4;
export const INDENT_UNIT = 2;

export const startState = (grammar: Grammar): unknown => grammar.startState?.(INDENT_UNIT) ?? {};

/** A grammar without a `copyState` is copied as CodeMirror does it: one level deep, with its arrays. */
export function copyState(grammar: Grammar, state: unknown): unknown {
  if (grammar.copyState) return grammar.copyState(state);
  if (typeof state !== 'object' || !state) return state;
  return Object.fromEntries(
    Object.entries(state).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]),
  );
}
