import type { Item } from '../../markdown/nodes.js';
import { shareOf } from './labelled-items.js';
import { INGREDIENTS } from './labels.js';
import type { Candidate, ListRule } from './list-judge.js';
import { CONFIDENCE, joinParagraphs, promote, sourcesOf, type Promotion } from './rule.js';
import { widthOf } from './titles.js';
import { ACTION, ANNOUNCES_COLLECTION } from './words.js';

const MAX_INGREDIENT_WIDTH = 120;
const MIN_SHARE_OF_AMOUNTS = 0.5;
const MIN_SHARE_OF_ORDERS = 0.5;
const AMOUNT = /\p{N}/u;

const contentOf = ({ children }: Item): string => joinParagraphs(sourcesOf(children));
const isOneLine = (text: string): boolean => !text.includes('\n') && widthOf(text) <= MAX_INGREDIENT_WIDTH;

/** A part of the method may name the ingredients in its title, as in "1. Mix the dry ingredients". */
function areOrders(labels: readonly string[], title = ''): boolean {
  const areSentences = labels.every((label) => /[.。]$/.test(label));
  return (areSentences && /^\d/.test(title)) || shareOf(labels, (label) => ACTION.test(label)) >= MIN_SHARE_OF_ORDERS;
}

function promoteIngredients({ node, items, titles, isBound }: Candidate, goesOn: boolean): Promotion | undefined {
  const labels = node.children.map(contentOf);
  const isNamed = titles.some((title) => INGREDIENTS.test(title));
  const hasAmounts = shareOf(labels, (label) => AMOUNT.test(label)) >= MIN_SHARE_OF_AMOUNTS;
  // A further list, such as "For the sauce", needs no title. Labelled figures there are the nutrition facts.
  const areIngredients = isBound || (isNamed && hasAmounts) || (goesOn && !items && !/[.。]$/.test(node.source));
  if (!areIngredients || !labels.every(isOneLine) || areOrders(labels, titles.at(-1))) return undefined;
  const tasks = labels.map((label) => ({ label, checked: false }));
  return promote([node], 'checkbox', { items: tasks }, CONFIDENCE.veryLikely);
}

function promoteMethod({ node, items }: Candidate): Promotion {
  const steps =
    items?.map(({ label, content }) => ({ title: label, content })) ??
    node.children.map((item) => ({ title: '', content: contentOf(item) }));
  return promote([node], 'steps', { items: steps, start: node.start }, CONFIDENCE.veryLikely);
}

/** A recipe's ingredients become a list to tick off, and the numbered list after them its steps. */
export const recipeRule: ListRule = (candidate) => {
  const { node, lead, previous } = candidate;
  const followsIngredients = previous?.rule === recipeRule && !previous.isNumbered && !ANNOUNCES_COLLECTION.test(lead);
  if (node.start === undefined) return promoteIngredients(candidate, followsIngredients);
  return followsIngredients ? promoteMethod(candidate) : undefined;
};
