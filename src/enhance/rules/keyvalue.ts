import { areShortValues, shareOf, type LabelledItem } from './labelled-items.js';
import type { ListRule } from './list-judge.js';
import { CONFIDENCE, promote } from './rule.js';
import { widthOf } from './titles.js';
import { ANNOUNCES_COLLECTION, OFFERS_CHOICE } from './words.js';

const MIN_ITEMS = 3;
const MIN_SHARE_OF_FACTS = 0.6;

const DIGIT = /\d/;
const FIGURE_CODE_OR_ADDRESS = /[\d`@]/;
const LATER_WORD_IN_LOWER_CASE = / \p{Ll}/u;
/** Three lower-case words in a row, or the end of a sentence. */
const PHRASE = /(?:^|\s)\p{Ll}+(?: \p{Ll}+){2}|\p{L}{3}[.!?。]$/u;
/** Chinese, Japanese, Korean and Arabic have no capitals that tell a name from a phrase, so length must. */
const UNCASED_LETTER = /\p{Lo}/u;
const MAX_UNCASED_NAME_WIDTH = 16;
const OPENS_WITH_FIGURE = /^.{0,6}(?<![a-z\d])\d/i;

/** A fact is a figure or a name. A phrase describes, and belongs in a list. */
function statesFact({ text }: LabelledItem): boolean {
  if (UNCASED_LETTER.test(text)) return widthOf(text) <= MAX_UNCASED_NAME_WIDTH || OPENS_WITH_FIGURE.test(text);
  const isFigureOrName = FIGURE_CODE_OR_ADDRESS.test(text) || !LATER_WORD_IN_LOWER_CASE.test(text);
  return isFigureOrName && !PHRASE.test(text);
}

/** The attributes of one thing: short labelled facts, of which at least one has a figure. */
export const keyValueRule: ListRule = ({ node, items, lead, isBound }) => {
  if (!items || node.start !== undefined) return undefined;
  const pairs = items.map(({ label, content }) => ({ label, value: content }));
  if (isBound) return promote([node], 'keyvalue', { items: pairs }, CONFIDENCE.likely);
  if (items.length < MIN_ITEMS || !areShortValues(items)) return undefined;
  if (OFFERS_CHOICE.test(lead) || ANNOUNCES_COLLECTION.test(lead)) return undefined;
  const facts = shareOf(items, statesFact);
  if (facts < MIN_SHARE_OF_FACTS || !items.some(({ text }) => DIGIT.test(text))) return undefined;
  const confidence = facts === 1 && items[0]?.isBold ? CONFIDENCE.veryLikely : CONFIDENCE.likely;
  return promote([node], 'keyvalue', { items: pairs }, confidence);
};
