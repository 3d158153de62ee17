// Repairs of TeX that is valid, but would not show what the model meant.
import { mapArguments, outerTokens, TEXT_COMMANDS } from './tex.js';

const SINGLE_BACKSLASH_COMMAND = /(?<!\\)\\[a-zA-Z]/;
const DOUBLED_COMMAND = /\\\\(?:[dt]?frac|sqrt|text|times|cdot|sum|int|left|begin|boxed|math|alpha|theta|approx|pi\b)/;

/** `\\frac{1}{2}`: every backslash is escaped once too often, as for JSON. */
export function doubledBackslashes(tex: string): string {
  const isDoubled = DOUBLED_COMMAND.test(tex) && !SINGLE_BACKSLASH_COMMAND.test(tex);
  return isDoubled ? tex.replaceAll('\\\\', '\\') : tex;
}

/** One backslash at the end of a line is a `\\` that was unescaped once too often. */
export const halvedLineBreak = (tex: string): string => tex.replace(/(?<!\\)\\(?=\r?\n)/g, '\\\\');

const PERCENT = /(?<!\\)%/g;
/** A comment is words, or nothing at all, up to the end of a line. */
const COMMENT = /(?<![\\\d%])%+ *\p{L}{2}.*|(?<!\\|\d ?)%\r?\n/gu;

const escapePercents = (tex: string): string => tex.replace(PERCENT, '\\%');

/** `25% \times 80`: a `%` is a percent sign, unless it plainly starts a comment. Straight after a number it never does. */
export function percentSign(tex: string): string {
  if (!tex.includes('%')) return tex;
  return escapePercents(mapArguments(tex, TEXT_COMMANDS, escapePercents).replace(COMMENT, ' '));
}

const LETTER = String.raw`[^\P{L}\p{Script=Latin}\p{Script=Greek}\p{Script=Common}]`;
const OTHER_SCRIPT_WORDS = new RegExp(String.raw`${LETTER}(?:[\p{M}ー]| ?${LETTER})*`, 'gu');

/** `利润 = 收入`: words in a script that math does not use are text, so they keep their spaces and their joins. */
export const wordsInOtherScripts = (tex: string): string => tex.replace(OTHER_SCRIPT_WORDS, '\\text{$&}');

const BOXED = new Set(['\\boxed']);

function inEnvironment(tex: string): string {
  const outer = outerTokens(tex);
  const hasLines = outer.has('\\\\') || outer.has('\\newline');
  if (!hasLines) return tex;
  // Only the starred environments take a tag on each line, and only the others may stand inside a formula.
  const [aligned, centred] = outer.has('\\tag') ? ['align*', 'gather*'] : ['aligned', 'gathered'];
  const name = outer.has('&') ? aligned : centred;
  return `\\begin{${name}}${tex.replace(/\\newline\b/g, '\\\\')}\n\\end{${name}}`;
}

/** `a \\ b`: TeX ignores a line break outside an environment, so the lines get one. A `&` aligns them. */
export function bareLines(tex: string): string {
  if (!tex.includes('\\\\') && !tex.includes('\\newline')) return tex;
  return inEnvironment(mapArguments(tex, BOXED, inEnvironment));
}
