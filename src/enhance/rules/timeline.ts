import { parseQuantity } from '../../data/quantity.js';
import { shareOf, type LabelledItem } from './labelled-items.js';
import type { ListRule } from './list-judge.js';
import { readMarker } from './markers.js';
import { CONFIDENCE, promote } from './rule.js';
import { timeOf } from './times.js';
import { ADVISES, OFFERS_CHOICE, SPEAKS_OF_TIME, TELLS_EVENT } from './words.js';

const MIN_ITEMS = 2;
/** A timeline's confidence in percent, and what each sign in its favour adds. */
const BASE_PERCENT = 75;
const PERCENT_PER_SIGN = 5;

/** Four digits may be a model or a width, `1:15` a ratio or a verse, and `June` a name. */
const MAY_BE_NO_DATE = /^([\d–-]+|[1-9]\d?:\d\d|\D+)$/;
/** Minutes in steps of five, as a schedule has them. */
const ROUND_TIME = /:\d[05]$/;
/** From 1800 to 2029. */
const RECENT_YEAR = /^(1[89]\d|20[0-2])\d$/;
/** More than a unit, as in "40 minutes of easy running". */
const SEVERAL_WORDS = /^[^(]*(?: \p{L}+){3}/u;
/** A sum, or a row of figures such as "9 adults, 4 children, 13 in all". */
const SEVERAL_FIGURES = / = |^\W?\d[^,;，、]*(?:[,;，、] ?[^,;，、\d]{0,12}(?<!,)\d[^,;，、]*){2}/;
const HAS_YEAR = /\d{4}/;
const STARTS_WITH_TIME = /^\d{1,2}(:\d\d| ?[ap]m)/i;

function isAscending(times: readonly number[]): boolean {
  return times.every((time, index) => time >= (times[index - 1] ?? time));
}

function areDatesInOrder(labels: readonly string[]): boolean {
  const times = labels.map(timeOf);
  if (times[0] === times.at(-1)) return false;
  // Only years are told newest first.
  const [first = ''] = labels;
  return isAscending(times) || (HAS_YEAR.test(first) && isAscending(times.toReversed()));
}

/** Dates with figures are data, and weekdays with times are opening hours. */
function holdsFigure({ text }: LabelledItem): boolean {
  const isFigure = !Number.isNaN(parseQuantity(text)) && !SEVERAL_WORDS.test(text);
  return isFigure || SEVERAL_FIGURES.test(text) || STARTS_WITH_TIME.test(text);
}

/** How sure it is that the items are events, or `undefined` if they are not. Labels that may be no dates need more. */
function confidenceOf(items: readonly LabelledItem[], lead: string): number | undefined {
  const labels = items.map(({ label }) => label);
  if (!areDatesInOrder(labels) || OFFERS_CHOICE.test(lead) || shareOf(items, holdsFigure) >= 0.5) return undefined;

  const isAnnounced = SPEAKS_OF_TIME.test(lead);
  const advice = shareOf(items, ({ content }) => ADVISES.test(content));
  const tellEvents = shareOf(items, ({ content }) => TELLS_EVENT.test(content)) >= 0.5;
  const arePlainlyDates =
    labels.some((label) => !MAY_BE_NO_DATE.test(label) || readMarker(label)) ||
    labels.every((label) => ROUND_TIME.test(label));
  const areRecentYears = advice === 0 && labels.every((label) => RECENT_YEAR.test(label));
  const speakForThemselves = advice < 0.5 && (arePlainlyDates || tellEvents || areRecentYears);
  if (!isAnnounced && !speakForThemselves) return undefined;

  const signs = [isAnnounced, arePlainlyDates, tellEvents, items.length > MIN_ITEMS].filter(Boolean).length;
  return (BASE_PERCENT + signs * PERCENT_PER_SIGN) / 100;
}

/** A list of events whose labels are dates in order. */
export const timelineRule: ListRule = ({ node, items, lead, isBound }) => {
  if (!items || items.some(({ content }) => !content)) return undefined;
  const confidence = confidenceOf(items, lead) ?? (isBound && CONFIDENCE.likely);
  if (!confidence) return undefined;
  const events = items.map(({ label, content }) => ({ date: label, content }));
  return promote([node], 'timeline', { items: events }, confidence);
};
