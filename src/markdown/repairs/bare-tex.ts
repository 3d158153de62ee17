import type { InlineState, Reader } from '../inline-state.js';
import { environmentCloser } from '../tex.js';

const WITH_ARGUMENTS = 'boxed frac dfrac tfrac sqrt binom overline vec mathbb mathbf begin'.split(' ');
const SYMBOLS = 'times cdot div pm approx leq geq neq pi infty rightarrow Rightarrow'.split(' ');

/** A command, with the index of a root. Straight after a letter, a backslash more likely parts a path. */
const COMMAND = /(?<![a-z])\\([a-z]+)(?:\[\w{1,9}\])?/iy;
const MAX_LENGTH = 2000;

/** The index after the groups in braces that `text` has from `from` on, or `undefined` if one never closes. */
function endOfArguments(text: string, from: number): number | undefined {
  let depth = 0;
  let at = from;
  for (; at < text.length && (depth > 0 || text[at] === '{'); at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '{') depth++;
    else if (text[at] === '}') depth--;
  }
  return depth > 0 ? undefined : at;
}

function endOfEnvironment(text: string, closer: string): number | undefined {
  const at = text.indexOf(closer);
  return at < 0 ? undefined : at + closer.length;
}

function readArguments(state: InlineState, command: string): ReturnType<Reader> {
  const text = state.source.slice(state.at, state.at + MAX_LENGTH);
  const closer = environmentCloser(text);
  const length = closer ? endOfEnvironment(text, closer) : endOfArguments(text, command.length);
  // What reaches the end of open text may still get another argument.
  const mayGrow = length === undefined || (state.ending === 'open' && !closer && length === text.length);
  if (mayGrow) return state.isUnfinished && text.length < MAX_LENGTH ? state.holdBack() : undefined;
  if (length === command.length || (command === '\\begin' && !closer)) return undefined;
  return { value: { type: 'math', text: text.slice(0, length), display: !!closer }, end: state.at + length };
}

/** A math environment, `\boxed{…}`, `\frac{…}{…}` and a few other commands are formulas without any delimiter. */
export const bareTex: Reader = (state) => {
  const [command, name] = state.match(COMMAND) ?? [];
  if (!command || !name) return undefined;
  const end = state.at + command.length;
  const isHalfTyped = state.isUnfinished && end === state.source.length;
  if (isHalfTyped && [...WITH_ARGUMENTS, ...SYMBOLS].some((known) => known.startsWith(name))) return state.holdBack();
  if (SYMBOLS.includes(name)) return { value: { type: 'math', text: command, display: false }, end };
  return WITH_ARGUMENTS.includes(name) ? readArguments(state, command) : undefined;
};
