// Formulas in running text, and how to tell them from money, shell variables and escaped brackets.
import { capturedBy, type Scanned } from '../scan.js';
import type { InlineState, Reader } from './state.js';
import type { Token } from './tokens.js';

/** `$$…$$`, `\[…\]` or `\(…\)`. */
const DELIMITED = /\$\$([^$`]{1,2000})\$\$|\\\[([^`]{1,2000}?)\\\]|\\\(([^`]{1,500}?)\\\)/y;
/** `$…$`, with no space just inside either dollar, and no letter or digit just outside. */
const BETWEEN_DOLLARS = /(?<![\w$])\$(?![\s$])((?:[^$`\n\\]|\\.){1,500})(?<!\s)\$(?![\w${])/y;
/** The same two at the end of the text, without their closers. */
const HALF_DELIMITED = /(?:\$\$|\\\[|\\\()([^`]{0,500})$/y;
const HALF_BETWEEN_DOLLARS = /(?<![\w$])\$(?!\s)([^$`\n]{0,120})$/y;
const CLOSING_BRACKET = /\\[\])]/;

const COMMAND = /\\[a-z]/i;
const COMMAND_WITH_ARGUMENT = /\\[a-z]+(\{[^{}]*\})?/gi;
/** A command, a superscript or subscript, a brace or a comparison. */
const TEX_SIGN = /\\[a-z]|[\^_={<>]/i;
const SPACED_OPERATOR = / [-+] /;
/** Two words in a row, bold marks, CJK text, or what stands between two prices in a list of them. */
const PROSE = /\p{L}{2,} \p{L}{2,}|\*\*|[\u3000-\u9fff]|^,|^(and|or|to)$/u;
const STARTS_AS_AMOUNT = /^[\d.,]/;
/** Three capitals, as in `$HOME` or `$USD`. */
const STARTS_AS_NAME = /^[A-Z]{3}/;
/** Numbers and single letters with operators between them, as in `2x + 1`. */
const ARITHMETIC = /^[\d.]+[a-z]?( ?[-+*/] ?[\d.]*[a-z]?)*$/;
/** As the `5-` that lies between the dollars of `$5-$10`. */
const ENDS_IN_OPERATOR = /[-+*/]$/;

/** A formula has TeX's signs, or else is short of words. If it starts as an amount does, it must be arithmetic. */
function isFormula(tex: string): boolean {
  // The words in a command's argument, as in `\text{per day}`, are no sign of prose.
  if (PROSE.test(tex.replace(COMMAND_WITH_ARGUMENT, '\\x'))) return COMMAND.test(tex);
  if (TEX_SIGN.test(tex) || !STARTS_AS_AMOUNT.test(tex)) return true;
  return ARITHMETIC.test(tex) && !ENDS_IN_OPERATOR.test(tex);
}

/** Writers of markdown escape brackets, as in `\[1\]`, so these need more evidence than other delimiters. */
function isBracketedFormula(tex: string): boolean {
  return TEX_SIGN.test(tex) || SPACED_OPERATOR.test(tex);
}

function scanFormula(state: InlineState): Scanned<Token> | undefined {
  const match = state.match(DELIMITED) ?? state.match(BETWEEN_DOLLARS);
  const tex = match && capturedBy(match)?.trim();
  if (!tex) return undefined;
  const [whole] = match;
  const isBracketed = whole.startsWith('\\[');
  const isConvincing = isBracketed ? isBracketedFormula(tex) : isFormula(tex);
  if (!isConvincing) return undefined;
  const display = isBracketed || whole.startsWith('$$');
  return { value: { type: 'math', text: tex, display }, end: state.at + whole.length };
}

/** Whether the rest of the text looks like a formula that has not closed yet. */
function mayBecomeFormula(state: InlineState): boolean {
  const delimited = state.match(HALF_DELIMITED);
  const tex = (delimited ?? state.match(HALF_BETWEEN_DOLLARS))?.[1];
  if (tex === undefined || CLOSING_BRACKET.test(tex)) return false;
  if (TEX_SIGN.test(tex)) return isFormula(tex);
  if (PROSE.test(tex)) return false;
  return delimited !== null || !(STARTS_AS_AMOUNT.test(tex) || STARTS_AS_NAME.test(tex));
}

export const readMath: Reader = (state) => {
  const formula = scanFormula(state);
  if (formula) return formula;
  return state.isUnfinished && mayBecomeFormula(state) ? state.holdBack() : undefined;
};
