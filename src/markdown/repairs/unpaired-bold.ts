import { isDelimiter, type Delimiter, type Token } from '../inline-tokens.js';
import { matchAt } from '../scan.js';
import type { LeftoversRepair } from './decisions.js';

const BOLD = '**';
/** Stars that start a word. Those of `2**n`, `f(**opts)`, `**kwargs` and a glob do not. */
const BEFORE_WORD = /(?<![\w({*/\\])\*\*(?!kw|args)["“«„「]?[\p{L}\d]/uy;
/** At the start of a line a space may follow them, before a label or a title. Otherwise such stars mark a footnote. */
const BEFORE_SPACE = /(?<=^|\n)\*\* \p{L}[^*\n]{0,99}(?:[:： ]\*\*|\*\*[:：]|\*?$)/uy;

const isBold = (token: Token): token is Delimiter => isDelimiter(token) && token.text === BOLD && token.length === 2;
const endsLine = (token: Token): boolean => token === '\n' || (typeof token !== 'string' && token.type === 'break');
const asOpener = (delimiter: Delimiter): Delimiter => ({ ...delimiter, opens: true, closes: false });
const asCloser = (delimiter: Delimiter): Delimiter => ({ ...delimiter, opens: false, closes: true });

/**
 * Two `**` on a line that CommonMark leaves unpaired make bold all the same: `**Due: **Friday`,
 * `**Note:**Rest`. One that nothing follows makes the rest of its line bold, as it did while streaming.
 */
export const unpairedBold: LeftoversRepair = (tokens, { source, isUnfinished }) => {
  if (!tokens.some(isBold)) return tokens;
  const repaired: Token[] = [];
  const lastStars = source.lastIndexOf(BOLD);
  let open: { delimiter: Delimiter; index: number; startsWord: boolean } | undefined;

  function closeOpen(): void {
    if (!open) return;
    repaired[open.index] = asOpener(open.delimiter);
    repaired.push(asCloser(open.delimiter));
  }

  function endLine(): void {
    if (open?.startsWord && open.delimiter.at === lastStars) closeOpen();
    open = undefined;
  }

  for (const token of tokens) {
    if (isBold(token) && open) {
      closeOpen();
      open = undefined;
      continue;
    }
    if (isBold(token)) {
      const startsWord = matchAt(BEFORE_WORD, source, token.at) !== null;
      if (startsWord || matchAt(BEFORE_SPACE, source, token.at))
        open = { delimiter: token, index: repaired.length, startsWord };
    } else if (endsLine(token)) {
      endLine();
    }
    repaired.push(token);
  }
  // In unfinished text the grammar closes what is open, and more of it may bring the real closer.
  if (!isUnfinished) endLine();
  else if (open) repaired[open.index] = asOpener(open.delimiter);
  return repaired;
};
