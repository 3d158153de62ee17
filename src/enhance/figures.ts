// Lists of short labelled values: headline figures, or the attributes of one thing.
import { parseQuantity } from '../data/quantity.js';
import { plainText } from '../markdown/inline/parser.js';
import type { BlockNode } from '../markdown/nodes.js';
import { COLLECTION, labelledItems, OFFERS_CHOICE, shareOf, type LabelledItem } from './labelled-items.js';
import { promote, type Rule } from './rule.js';

const WITH_CHANGE = /^(.+?)(?: \(((?:[-+−▲▼↑↓]|up |down )[^()]{1,30})\)|,? ((?:[▲▼↑↓]|up |down )[^()]{1,30}))?$/i;
const METRIC =
  /\b(revenue|sales|users?|customers?|growth|rate|margin|profit|churn|retention|conversions?|visit(or)?s|views|orders|sign-?ups|subscribers|downloads|uptime|metrics|kpis?|results|highlights|figures|numbers|performance)\b/i;
/** Lower-case words in a row make a phrase, which describes rather than states. */
const PHRASE = /(?:^|\s)\p{Ll}+(?: \p{Ll}+){2}|\p{L}{3}[.!?。]$/u;

function shortValues(node: BlockNode, least: number): LabelledItem[] | undefined {
  const items = node.type === 'list' && node.start === undefined ? labelledItems(node, least) : undefined;
  const isShort = ({ label, text, content }: LabelledItem): boolean =>
    !!text &&
    text === content &&
    text.length <= 60 &&
    label.length <= 32 &&
    /^[^\d`]./u.test(label) &&
    !/[?.!]$/.test(label);
  return items?.every(isShort) && new Set(items.map(({ label }) => label)).size === items.length ? items : undefined;
}

export const statsRule: Rule = (node, { lead }) => {
  const items = shortValues(node, 2)?.map(({ label, text }) => {
    const [, value = '', bracketed, change = bracketed] = WITH_CHANGE.exec(text) ?? [];
    return { label, value, ...(change && { change }) };
  });
  if (
    !items ||
    items.length > 6 ||
    items.some(({ value }) => value.length > 16 || Number.isNaN(parseQuantity(plainText(value))))
  )
    return;
  const changes = items.filter(({ change }) => change).length;
  const metrics = items.filter(({ label }) => METRIC.test(label)).length;
  if (changes * 2 >= items.length) return promote(node, 'stats', { items }, 0.95);
  if (metrics * 2 >= items.length || METRIC.test(lead)) return promote(node, 'stats', { items }, 0.8);
};

export const keyValueRule: Rule = (node, { lead }) => {
  const items = shortValues(node, 3);
  if (!items || OFFERS_CHOICE.test(lead) || COLLECTION.test(lead)) return;
  const isFact = (text: string): boolean => /[\d`@]/.test(text) || !/ \p{Ll}/u.test(text);
  const facts = shareOf(items, ({ text }) => isFact(text) && !PHRASE.test(text));
  const hasFigure = items.some(({ text }) => /\d/.test(text));
  if (facts < 0.6 || !hasFigure) return;
  const pairs = items.map(({ label, text }) => ({ label, value: text }));
  return promote(node, 'keyvalue', { items: pairs }, facts === 1 && items[0]!.isBold ? 0.9 : 0.8);
};
