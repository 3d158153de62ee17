// How to tell a formula from money, shell variables and escaped brackets.
import type { Ending } from '../nodes.js';

export type Delimiters = 'dollars' | 'double dollars' | 'parentheses' | 'brackets';

const COMMAND = /\\[a-z]/i;
const COMMAND_WITH_ARGUMENT = /\\[a-z]+(\{[^{}]*\})?/gi;
/** A command, a superscript or subscript, a brace or a comparison. */
const TEX_SIGN = /\\[a-z%]|[\^_={<>]/i;
const SPACED_OPERATOR = / [-+×÷*/] /;
/** Two words in a row, bold marks, CJK punctuation, or what stands between two prices in a list of them. */
const PROSE = /\p{L}{2} \p{L}{2}|\*\*|[，。、；！？]|^,|^(and|or|to)$/u;
const CJK = /[\u3040-\u9fff\uac00-\ud7af]/;
/** CJK text sets no spaces around an operator. */
const JOINED_WORDS = /^\p{L}+[-+×÷*/]\p{L}/u;
const STARTS_AS_AMOUNT = /^[\d.,]/;
/** Three capitals, as in `$HOME` or `$USD`. */
const STARTS_AS_NAME = /^[A-Z]{3}/;
/** A word that no operator joins to what is before it, as in `5 each` or `5 (small)`. */
const LOOSE_WORD = /[^-+*/\s] \(?\p{L}{2}/u;
/** As the `5-` that lies between the dollars of `$5-$10`, or the `5 (US` of `$5 (US$)`. */
const ENDS_BEFORE_PRICE = /(?:[-+*/(,~–]|[(/ ][A-Z]{2})$/;
/** Letters in a row that do not follow a coefficient. */
const WORD = /(?<![\d\p{L}])\p{L}{2}/u;
const LETTER = /\p{L}/u;

/** The words in a command's argument, as in `\text{per day}`, are no sign of prose. */
const isProse = (tex: string): boolean => PROSE.test(tex.replace(COMMAND_WITH_ARGUMENT, '\\x'));
const hasOperator = (tex: string): boolean => TEX_SIGN.test(tex) || SPACED_OPERATOR.test(tex);

/** A formula has TeX's signs, or else is short of words. */
function isBetweenDollars(tex: string): boolean {
  if (isProse(tex)) return COMMAND.test(tex);
  if (CJK.test(tex)) return hasOperator(tex) || JOINED_WORDS.test(tex);
  if (TEX_SIGN.test(tex) || !STARTS_AS_AMOUNT.test(tex)) return true;
  return !LOOSE_WORD.test(tex) && !ENDS_BEFORE_PRICE.test(tex);
}

/** A dollar with a space inside it is usually money or a prompt, so the text needs more evidence. */
function isBetweenSpacedDollars(between: string): boolean {
  const tex = between.trim();
  const isSpacedAlike = between.startsWith(' ') && between.endsWith(' ');
  if (isProse(tex)) return false;
  if (!isSpacedAlike) return COMMAND.test(tex) && !STARTS_AS_AMOUNT.test(between);
  if (WORD.test(tex) || CJK.test(tex)) return hasOperator(tex);
  return LETTER.test(tex) || hasOperator(tex);
}

/** Whether the text `between` two delimiters is a formula. */
export function isFormula(between: string, delimiters: Delimiters): boolean {
  const tex = between.trim();
  switch (delimiters) {
    case 'dollars':
      return tex === between ? isBetweenDollars(tex) : isBetweenSpacedDollars(between);
    // Writers of markdown escape brackets, as in `\[1\]`, so these need more evidence than other delimiters.
    case 'brackets':
      return hasOperator(tex);
    case 'parentheses':
      return !isProse(tex) || TEX_SIGN.test(tex);
    case 'double dollars':
      if (isProse(tex)) return COMMAND.test(tex) || (tex.includes('=') && !tex.includes('**'));
      return CJK.test(tex) || isBetweenDollars(tex);
  }
}

/** Whether text after an opening delimiter may be a formula once it closes. */
export function mayBecomeFormula(start: string, delimiters: Delimiters, ending: Ending): boolean {
  const tex = start.trim();
  if (isProse(tex)) return COMMAND.test(tex);
  if (TEX_SIGN.test(tex) || delimiters !== 'dollars') return true;
  if (STARTS_AS_NAME.test(tex)) return false;
  const isLikelyMoney = STARTS_AS_AMOUNT.test(tex) || start.startsWith(' ') || CJK.test(tex);
  if (!isLikelyMoney) return true;
  // An amount waits for the word after it. In text that was cut off, none will come.
  return ending === 'open' && !LOOSE_WORD.test(`$${start}`) && !(STARTS_AS_AMOUNT.test(tex) && CJK.test(tex));
}
