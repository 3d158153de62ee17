// The delimiters of formulas in text. Whether what stands between two of them is a formula is judged in formula-signs.ts.
import { capturedBy, type Scanned } from '../scan.js';
import { isFormula, mayBecomeFormula, type Delimiters } from './formula-signs.js';
import type { InlineState, Reader } from '../inline-state.js';
import type { Token } from '../inline-tokens.js';

/** `$$…$$`, `\[…\]` or `\(…\)`. */
const DELIMITED = /\$\$([^$`]{1,2000})\$\$|\\\[([^`]{1,2000}?)\\\]|\\\(((?:(?!\\\()[^`]){1,500}?)\\\)/y;
/** `$…$`, with no letter or digit just outside either dollar. */
const BETWEEN_DOLLARS = /(?<![\w$])\$((?:[^$`\n\\]|\\.){1,500})\$(?![\w${])/y;
/** The same two at the end of the text, without their closers, or with only half of one. */
const HALF_DELIMITED = /(?:\$\$|\\\[|\\\()([^`]{0,500})$/y;
const HALF_BETWEEN_DOLLARS = /(?<![\w$])\$([^$`\n]{0,120})$/y;
const CLOSER = /\\[\])]|\$\$/;
/** A dollar after an amount, as in `5 $`. */
const AFTER_AMOUNT = /(?<=\d\s)\$\s/y;
const AMOUNT_NEXT = /\s\d/y;
const ENDS_IN_DIGIT = /\d\s*$/;
const STARTS_WITH_DIGIT = /^\s*\d/;

function delimitersOf(text: string): Delimiters {
  if (text.startsWith('$$')) return 'double dollars';
  if (text.startsWith('$')) return 'dollars';
  return text.startsWith('\\[') ? 'brackets' : 'parentheses';
}

/** Whether each of two dollars has an amount on the same side, as in `5 $ or 7 $` and `$ 5 or $ 7`. */
function marksTwoAmounts(state: InlineState, between: string, end: number): boolean {
  if (state.match(AFTER_AMOUNT) && ENDS_IN_DIGIT.test(between)) return true;
  return between.startsWith(' ') && STARTS_WITH_DIGIT.test(between) && state.match(AMOUNT_NEXT, end) !== null;
}

function scanFormula(state: InlineState): Scanned<Token> | undefined {
  const match = state.match(DELIMITED) ?? state.match(BETWEEN_DOLLARS);
  const between = match && capturedBy(match);
  if (!between?.trim() || !match) return undefined;
  const delimiters = delimitersOf(match[0]);
  const end = state.at + match[0].length;
  if (delimiters === 'dollars' && marksTwoAmounts(state, between, end)) return undefined;
  if (!isFormula(between, delimiters)) return undefined;
  const display = delimiters === 'brackets' || delimiters === 'double dollars';
  return { value: { type: 'math', text: between.trim(), display }, end };
}

/** Whether the rest of the text looks like a formula that has not closed yet. */
function endsInHalfFormula(state: InlineState): boolean {
  const [whole, between] = state.match(HALF_DELIMITED) ?? state.match(HALF_BETWEEN_DOLLARS) ?? [];
  if (!whole || between === undefined || CLOSER.test(between) || state.match(AFTER_AMOUNT)) return false;
  return mayBecomeFormula(between, delimitersOf(whole), state.ending);
}

export const readMath: Reader = (state) => {
  const formula = scanFormula(state);
  if (formula) return formula;
  return state.isUnfinished && endsInHalfFormula(state) ? state.holdBack() : undefined;
};
