// Runs of `*`, `_` and `~`. The characters around a run decide whether it can open a mark, close one, or both.
import type { DelimiterRun } from '../repairs/decisions.js';
import { repairs } from '../repairs/index.js';
import type { Reader } from '../inline-state.js';
import type { Delimiter } from '../inline-tokens.js';

const RUN = /\*+|_+|~+/y;
/** Nothing but a few more marks before the end of the text, so what follows the run is not known yet. */
const ONLY_MARKS_LEFT = /[*_~]{0,8}$/y;
/** An end of the text counts as a space. */
const SPACE = /^\s?$/;
const PUNCTUATION = /[\p{P}\p{S}]/u;
const WORD_CHARACTER = /[a-z\d]/i;

/** A longer run is a drawing, such as a line to write on. */
const MAX_RUN_LENGTH = 16;
const MAX_TILDES = 2;
const LAST_SINGLE_UNIT = 0xffff;

/** The neighbours are whole code points, each of which may take two UTF-16 units. */
function runAt(source: string, at: number, text: string): DelimiterRun {
  const end = at + text.length;
  const isPairAt = (index: number): boolean => (source.codePointAt(index) ?? 0) > LAST_SINGLE_UNIT;
  const before = isPairAt(at - 2) ? source.slice(at - 2, at) : source.charAt(at - 1);
  const after = source.slice(end, isPairAt(end) ? end + 2 : end + 1);
  return { text, before, after };
}

/** CommonMark's "flanking": `inside` is the character on the side where the marked text would be. */
function flanks(inside: string, outside: string): boolean {
  if (SPACE.test(inside)) return false;
  return !PUNCTUATION.test(inside) || SPACE.test(outside) || PUNCTUATION.test(outside);
}

function delimiterOf(run: DelimiterRun, at: number): Delimiter | undefined {
  const { text, before, after } = run;
  const kind = text.charAt(0);
  if (text.length > (kind === '~' ? MAX_TILDES : MAX_RUN_LENGTH)) return undefined;
  const { mayOpen, mayClose } = repairs.flanking(
    { mayOpen: flanks(after, before), mayClose: flanks(before, after) },
    run,
  );
  // An underscore inside a word, as in `snake_case`, is no mark.
  const opens = mayOpen && (kind !== '_' || !mayClose || PUNCTUATION.test(before));
  const closes = mayClose && (kind !== '_' || !mayOpen || PUNCTUATION.test(after));
  const doubtful = text.length === 1 && WORD_CHARACTER.test(before);
  const isInsideWord = doubtful && WORD_CHARACTER.test(after);
  return { type: 'delimiter', kind, text, at, length: text.length, opens, closes, doubtful, isInsideWord };
}

export const readDelimiterRun: Reader = (state) => {
  const text = state.match(RUN)?.[0];
  if (!text) return undefined;
  const end = state.at + text.length;
  if (state.isUnfinished && state.match(ONLY_MARKS_LEFT, end)) return state.holdBack();
  return { value: delimiterOf(runAt(state.source, state.at, text), state.at) ?? text, end };
};
