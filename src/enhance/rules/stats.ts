import { parseQuantity } from '../../data/quantity.js';
import { plainText } from '../../markdown/inline/parser.js';
import { areShortValues, shareOf, type LabelledItem } from './labelled-items.js';
import type { ListRule } from './list-judge.js';
import { CONFIDENCE, promote } from './rule.js';
import { METRIC } from './words.js';

const MAX_ITEMS = 6;
const MAX_FIGURE_LENGTH = 16;

/** `(+12%)` or `(down 3%)` */
const BRACKETED_CHANGE = String.raw`(?: \(|（)((?:[-+−▲▼↑↓]|up |down )[^()]{1,30})[)）]`;
/** `, up 12%` or `▲ 12%`. Outside brackets a sign is not enough, because it may be a range or a sum. */
const TRAILING_CHANGE = String.raw`,? ((?:[▲▼↑↓]|up |down )[^()]{1,30})`;
const VALUE_AND_CHANGE = new RegExp(`^(.+?)(?:${BRACKETED_CHANGE}|${TRAILING_CHANGE})?$`, 'i');

interface Stat {
  label: string;
  value: string;
  change?: string;
}

function readStat({ label, text }: LabelledItem): Stat | undefined {
  const [, value, bracketed, trailing] = VALUE_AND_CHANGE.exec(text) ?? [];
  if (!value || value.length > MAX_FIGURE_LENGTH || Number.isNaN(parseQuantity(plainText(value)))) return undefined;
  const change = bracketed ?? trailing;
  return change ? { label, value, change } : { label, value };
}

/** A few labelled figures that read as metrics: by their changes, their labels or the words before them. */
export const statsRule: ListRule = ({ node, items: labelled, lead, isBound }) => {
  if (!labelled || node.start !== undefined || !areShortValues(labelled)) return undefined;
  const items = labelled.map(readStat);
  if (items.length > MAX_ITEMS || !items.every((item) => item !== undefined)) return undefined;
  const showChanges = shareOf(items, ({ change }) => change !== undefined) >= 0.5;
  if (showChanges) return promote([node], 'stats', { items }, CONFIDENCE.nearCertain);
  const areMetrics = shareOf(items, ({ label }) => METRIC.test(label)) >= 0.5 || METRIC.test(lead);
  return areMetrics || isBound ? promote([node], 'stats', { items }, CONFIDENCE.likely) : undefined;
};
