// Lists whose every item opens with a label, as in `**Label**: text`.
import type { BlockNode, Item } from '../../markdown/nodes.js';
import { joinParagraphs, sourcesOf } from './rule.js';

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
const MAX_SHORT_LABEL_LENGTH = 32;
const MAX_SHORT_VALUE_LENGTH = 60;

/** The ways in which bold text ends as a label, and is not just the first words of a sentence. */
const BOLD_LABEL_ENDS = [
  /[:：]\*\*/, // **Label:**
  /\*\*[ \t]*(?:[:：]|[-–—](?=\s))/, // **Label**: or **Label** -
  /(?<=[.!])\*\*/, // **A sentence.**
  /\*\*\.?(?=[ \t]*(?:\n|$))/, // **A line of its own**
  /(?<=\d[ap]?m?)\*\*(?= [A-Z])/, // **9am** Breakfast
].map((end) => end.source);
const BOLD_LABEL = new RegExp(String.raw`^\*\*([^*\n]{1,80}?)(?:${BOLD_LABEL_ENDS.join('|')})\s*`);
/** A few words with no marks, before a colon or a spaced dash. */
const PLAIN_LABEL = /^([^*`[\n]{1,40}?)(?:: |：| [-–—] )\s*/;

/** At least two characters, of which the first is neither a digit nor the start of code. */
const STARTS_AS_NAME = /^[^\d`]./u;
const ENDS_AS_SENTENCE = /[?.!]$/;

/** The share of `items`, from 0 to 1, that pass `test`. */
export function shareOf<Member>(items: readonly Member[], test: (item: Member) => boolean): number {
  return items.filter(test).length / items.length;
}

function readItem({ children: [first, ...others], checked }: Item): LabelledItem | undefined {
  if (first?.type !== 'paragraph' || checked !== undefined) return undefined;
  const [whole, label] = BOLD_LABEL.exec(first.text) ?? PLAIN_LABEL.exec(first.text) ?? [];
  if (!whole || !label) return undefined;
  const text = first.text.slice(whole.length).trim();
  const content = joinParagraphs([text, ...sourcesOf(others)]);
  return { label: label.trim(), isBold: whole.startsWith('*'), text, content };
}

/** A list is judged only once it is whole, so that its next item can never undo the verdict. */
export function labelledItems(node: BlockNode, minItems: number): LabelledItem[] | undefined {
  if (node.type !== 'list' || node.open) return undefined;
  if (node.children.length < minItems || node.children.length > MAX_ITEMS) return undefined;
  const items = node.children.map(readItem);
  return items.every((item) => item !== undefined) ? items : undefined;
}

function isShortValue({ label, text, content }: LabelledItem): boolean {
  const hasShortValue = text !== '' && text === content && text.length <= MAX_SHORT_VALUE_LENGTH;
  const hasName = label.length <= MAX_SHORT_LABEL_LENGTH && STARTS_AS_NAME.test(label) && !ENDS_AS_SENTENCE.test(label);
  return hasShortValue && hasName;
}

/** The items of a bulleted list in which each has a name of its own and a short value. */
export function shortValues(node: BlockNode, minItems: number): LabelledItem[] | undefined {
  if (node.type !== 'list' || node.start !== undefined) return undefined;
  const items = labelledItems(node, minItems);
  if (!items?.every(isShortValue)) return undefined;
  const labels = new Set(items.map(({ label }) => label));
  return labels.size === items.length ? items : undefined;
}
