import { shareOf, shortValues, type LabelledItem } from './labelled-items.js';
import { CONFIDENCE, promote, type Rule } from './rule.js';
import { ANNOUNCES_COLLECTION, OFFERS_CHOICE } from './words.js';

const MIN_ITEMS = 3;
const MIN_SHARE_OF_FACTS = 0.6;

const DIGIT = /\d/;
const FIGURE_CODE_OR_ADDRESS = /[\d`@]/;
const LATER_WORD_IN_LOWER_CASE = / \p{Ll}/u;
/** Three lower-case words in a row, or the end of a sentence. */
const PHRASE = /(?:^|\s)\p{Ll}+(?: \p{Ll}+){2}|\p{L}{3}[.!?。]$/u;

/** A fact is a figure or a name. A phrase describes, and belongs in a list. */
function statesFact({ text }: LabelledItem): boolean {
  const isFigureOrName = FIGURE_CODE_OR_ADDRESS.test(text) || !LATER_WORD_IN_LOWER_CASE.test(text);
  return isFigureOrName && !PHRASE.test(text);
}

/** The attributes of one thing: short labelled facts, of which at least one has a figure. */
export const keyValueRule: Rule = (node, { lead }) => {
  const items = shortValues(node, MIN_ITEMS);
  if (!items || OFFERS_CHOICE.test(lead) || ANNOUNCES_COLLECTION.test(lead)) return undefined;
  const facts = shareOf(items, statesFact);
  if (facts < MIN_SHARE_OF_FACTS || !items.some(({ text }) => DIGIT.test(text))) return undefined;
  const pairs = items.map(({ label, text }) => ({ label, value: text }));
  const confidence = facts === 1 && items[0]?.isBold ? CONFIDENCE.veryLikely : CONFIDENCE.likely;
  return promote(node, 'keyvalue', { items: pairs }, confidence);
};
