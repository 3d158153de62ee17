import type { Card } from '../../blocks/definitions/card.js';
import type { BlockNode, List } from '../../markdown/nodes.js';
import { labelledItems } from './labelled-items.js';
import { CONS, PROS } from './labels.js';
import { isPlainList } from './list-parts.js';
import { CONFIDENCE, promote, type Promotion, type Rule } from './rule.js';
import { readTitle, widthOf, withoutEmoji, type Title } from './titles.js';

const MAX_TITLE_WIDTH = 48;
/** A numbered title belongs to a longer outline, whose other parts would look different. */
const NUMBERED = /^\W*\d/;

/** Which side a title names. One that names both, such as "Pros and cons", names neither. */
export function sideOf(title: string | undefined): Card['tone'] {
  if (!title || widthOf(title) > MAX_TITLE_WIDTH || NUMBERED.test(title)) return undefined;
  const isCon = CONS.test(title);
  // The word for a drawback may hold the word for a merit, as in Japanese.
  const isPro = PROS.test(title.replace(CONS, ''));
  if (isPro === isCon) return undefined;
  return isPro ? 'positive' : 'negative';
}

function cardOf({ text, level }: Title, content: string): Partial<Card> {
  const card = { title: withoutEmoji(text), content, tone: sideOf(text) };
  return level ? { ...card, level } : card;
}

function promoteSides(nodes: BlockNode[], items: Partial<Card>[]): Promotion | undefined {
  const [first, second] = items;
  const areOpposed = first?.tone && second?.tone && first.tone !== second.tone && first.level === second.level;
  return areOpposed ? promote(nodes, 'card', { items }, CONFIDENCE.nearCertain) : undefined;
}

/** A whole list of two items, `- **Pros:** …` and `- **Cons:** …`. */
function promoteItems(list: List): Promotion | undefined {
  const items = !list.open && list.children.length === 2 && isPlainList(list) && labelledItems(list);
  if (!items || items.some(({ content }) => !content)) return undefined;
  const cards = items.map(({ label, content }) => cardOf({ text: label }, content));
  return promoteSides([list], cards);
}

/** Pros beside cons: two titled lists in a row. They are text until the second list begins. */
export const prosConsRule: Rule = (node, { following }) => {
  if (node.type === 'list') return promoteItems(node);
  const title = readTitle(node);
  if (!title || !sideOf(title.text)) return undefined;
  const list = following(1);
  if (!isPlainList(list)) return undefined;
  const otherNode = following(2);
  const otherTitle = readTitle(otherNode);
  const otherList = otherTitle && following(3);
  if (!otherNode || otherList?.type !== 'list' || !otherTitle) return undefined;
  const cards = [cardOf(title, list.source), cardOf(otherTitle, otherList.source)];
  return promoteSides([node, list, otherNode, otherList], cards);
};
