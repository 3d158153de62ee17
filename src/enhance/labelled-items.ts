// Lists whose every item opens with a label, as in `**Label**: text`.
import type { BlockNode, Item } from '../markdown/nodes.js';
import { joinSources } from './rule.js';

export interface LabelledItem {
  label: string;
  isBold: boolean;
  /** The rest of the label's paragraph. */
  text: string;
  /** That, and all that follows it in the item. */
  content: string;
}

/** Longer lists read better as lists, and judging one stays cheap. */
const MAX_ITEMS = 60;
const BOLD_LABEL =
  /^\*\*([^*\n]{1,80}?)(?:[:：]\*\*|\*\*[ \t]*(?:[:：]|[-–—](?=\s))|(?<=[.!])\*\*|\*\*\.?(?=[ \t]*(?:\n|$))|(?<=\d[ap]?m?)\*\*(?= [A-Z]))\s*/;
const PLAIN_LABEL = /^([^*`[\n]{1,40}?)(?:: |：| [-–—] )\s*/;

/** Words before a list that make its items alternatives, whatever they look like. */
export const OFFERS_CHOICE =
  /\b(options|alternatives|either|any (one )?of|one of these|choose|pick|depend\w*|I (could|can))\b/i;

/** Words before a list that make it a collection of advice or a ranking. */
export const COLLECTION =
  /\b(tips|ways|reasons|ideas|mistakes|habits|rules|things|practices|principles|top|best|better|rank\w*|any order)\b/i;

export const shareOf = <Item>(items: readonly Item[], test: (item: Item) => boolean): number =>
  items.filter(test).length / items.length;

function readItem({ children: [first, ...others], checked }: Item): LabelledItem | undefined {
  if (first?.type !== 'paragraph' || checked !== undefined) return;
  const [whole, label = ''] = BOLD_LABEL.exec(first.text) ?? PLAIN_LABEL.exec(first.text) ?? [];
  if (!whole) return;
  const text = first.text.slice(whole.length).trim();
  return {
    label: label.trim(),
    isBold: whole[0] === '*',
    text,
    content: [text, joinSources(others)].filter(Boolean).join('\n\n'),
  };
}

/** A list is judged only once it is whole, so that its next item can never undo the verdict. */
export function labelledItems(node: BlockNode, least: number): LabelledItem[] | undefined {
  if (node.type !== 'list' || node.open || node.children.length < least || node.children.length > MAX_ITEMS) return;
  const items = node.children.map(readItem);
  return items.every((item) => !!item) ? items : undefined;
}
