// Lists whose every item opens with a label, as in `**Label**: text`.
import type { Item, List } from '../../markdown/nodes.js';
import { joinParagraphs, sourcesOf } from './rule.js';
import { widthOf } from './titles.js';

export interface LabelledItem {
  label: string;
  isBold: boolean;
  /** The rest of the label's paragraph. */
  text: string;
  /** That, and all that follows it in the item. */
  content: string;
}

const MAX_SHORT_LABEL_LENGTH = 32;
const MAX_SHORT_VALUE_WIDTH = 60;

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

/** It starts with neither a digit nor code, and is more than one letter of an alphabet. */
const STARTS_AS_NAME = /^(?:[^\d`].|\p{Script=Han}|\p{Script=Hangul})/u;
const ENDS_AS_SENTENCE = /[?.!。？]$/;

/** The share of `items`, from 0 to 1, that pass `test`. */
export function shareOf<Member>(items: readonly Member[], test: (item: Member) => boolean): number {
  return items.filter(test).length / items.length;
}

export function readItem({ children: [first, ...others], checked }: Item): LabelledItem | undefined {
  if (first?.type !== 'paragraph' || checked !== undefined) return undefined;
  const [whole, label] = BOLD_LABEL.exec(first.text) ?? PLAIN_LABEL.exec(first.text) ?? [];
  if (!whole || !label) return undefined;
  const text = first.text.slice(whole.length).trim();
  const content = joinParagraphs([text, ...sourcesOf(others)]);
  return { label: label.trim(), isBold: whole.startsWith('*'), text, content };
}

/** The items of a list, if there are several and each has a label. */
export function labelledItems({ children }: List): LabelledItem[] | undefined {
  const items = children.map(readItem);
  return items.length > 1 && items.every((item) => item !== undefined) ? items : undefined;
}

/** Whether each item has a name of its own, and a value that fits on a line of `maxWidth`. */
export function areShortValues(items: readonly LabelledItem[], maxWidth = MAX_SHORT_VALUE_WIDTH): boolean {
  const isShortValue = ({ label, text, content }: LabelledItem): boolean => {
    const isName =
      label.length <= MAX_SHORT_LABEL_LENGTH && STARTS_AS_NAME.test(label) && !ENDS_AS_SENTENCE.test(label);
    return isName && text !== '' && text === content && !text.includes('\n') && widthOf(text) <= maxWidth;
  };
  return items.every(isShortValue) && new Set(items.map(({ label }) => label)).size === items.length;
}
