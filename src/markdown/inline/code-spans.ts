import type { Scanned } from '../scan.js';
import type { InlineState, Reader } from '../inline-state.js';
import type { Token } from '../inline-tokens.js';

const BACKTICKS_HERE = /`+/y;
const NEXT_BACKTICKS = /`+/g;
const NOT_A_SPACE = /[^ ]/;

function findLastRuns(source: string): Map<number, number> {
  const lastRuns = new Map<number, number>();
  for (let start = source.indexOf('`'); start >= 0;) {
    let end = start;
    while (source[end] === '`') end++;
    lastRuns.set(end - start, start);
    start = source.indexOf('`', end);
  }
  return lastRuns;
}

/** The index of the next run of exactly `length` backticks. */
function findCloser(state: InlineState, from: number, length: number): number | undefined {
  // A search that fails reads to the end, and many of those would be quadratic, so none is begun in vain.
  state.lastBacktickRuns ??= findLastRuns(state.source);
  const lastRun = state.lastBacktickRuns.get(length);
  if (lastRun === undefined || lastRun < from) return undefined;
  let run = state.match(NEXT_BACKTICKS, from);
  while (run && run[0].length !== length) run = state.match(NEXT_BACKTICKS, run.index + run[0].length);
  return run?.index;
}

/** One space on each side sets code off from its backticks, and is no part of it. */
function withoutPadding(code: string): string {
  return code.startsWith(' ') && code.endsWith(' ') && NOT_A_SPACE.test(code) ? code.slice(1, -1) : code;
}

/** In unfinished text a span with no closer is code to the end, less the backticks that may be half a closer. */
function readOpenSpan(state: InlineState, from: number): Scanned<Token> {
  const { source } = state;
  let codeEnd = source.length;
  while (source[codeEnd - 1] === '`') codeEnd--;
  const text = source.slice(from, codeEnd).replaceAll('\n', ' ').trim();
  state.leftOpen = true;
  return { value: text ? { type: 'code', text } : '', end: source.length };
}

export const readCodeSpan: Reader = (state) => {
  const opener = state.match(BACKTICKS_HERE)?.[0];
  if (!opener) return undefined;
  const from = state.at + opener.length;
  const closer = findCloser(state, from, opener.length);
  if (closer === undefined) return state.isUnfinished ? readOpenSpan(state, from) : { value: opener, end: from };
  const text = withoutPadding(state.source.slice(from, closer).replaceAll('\n', ' '));
  return { value: { type: 'code', text }, end: closer + opener.length };
};
