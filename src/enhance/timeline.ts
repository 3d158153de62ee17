import { parseDate } from '../data/date.js';
import { parseQuantity } from '../data/quantity.js';
import { labelledItems, OFFERS_CHOICE, shareOf } from './labelled-items.js';
import { promote, type Rule } from './rule.js';

const YEAR = /^(?:c\.|ca\.|early|mid|late|spring|summer|autumn|fall|winter)?[ -]?(1\d{3}|20\d\d)(?:s|年)?$/i;
const ERA_YEAR = /^(?:c\. ?)?(?:(?:AD|CE) (\d{1,4})|(\d{1,4}) ?(?:(BCE?)|AD|CE))$/;
const RANGE_END = /(?: ?[–—]| -|(?<=^\d{4}|:\d\d)-| to ).*$/;

/** Four digits may be a model or a width, `1:15` a ratio or a verse, and `June` a name. */
const AMBIGUOUS = /^([\d–-]+|[1-9]\d?:\d\d|\D+)$/;
const SPEAKS_OF_TIME =
  /\b(histor|timeline|chronolog|milestone|roadmap|schedule|agenda|itinerary|career|evol|events?\b|dates\b|years\b|moments|story|life\b|plan\b)/i;
const TELLS_EVENT =
  /\s(\w{3,}ed|was|were|began|became|built|won|fell|took|made|(land|open|launch|begin|end|win|arrive|start|join|move|die|become|release|publish|introduce)e?s)\b|\bfirst\b/;
const ADVISES =
  /\b(best|good|ideal|great|fine|cheap\w*|eas(y|ie\w+)|if you|your?|works for|meant for|used (for|by))\b/i;

function timeOf(label: string): number {
  const start = label.replace(RANGE_END, '');
  const [, before, after, isBc] = ERA_YEAR.exec(start) ?? [];
  const year = Number(YEAR.exec(start)?.[1] ?? before ?? after) * (isBc ? -1 : 1);
  return Number.isNaN(year) ? parseDate(start) : new Date(0).setUTCFullYear(year);
}

/** Dates with figures are data, and weekdays with times are opening hours. */
const isFigure = (text: string): boolean => !Number.isNaN(parseQuantity(text)) || /^\d{1,2}(:\d\d| ?[ap]m)/i.test(text);

/** A list of events whose labels are dates in order. Labels that may be no dates need more evidence. */
export const timelineRule: Rule = (node, { lead }) => {
  const items = labelledItems(node, 2);
  if (!items || OFFERS_CHOICE.test(lead) || items.some(({ content }) => !content)) return;
  const times = items.map(({ label }) => timeOf(label));
  const runs = (sign: number): boolean => times.every((time, index) => sign * (time - (times[index - 1] ?? time)) >= 0);
  // Only years are told newest first.
  const isOrdered = runs(1) || (runs(-1) && /\d{4}/.test(items[0]!.label));
  if (!isOrdered || times[0] === times.at(-1) || shareOf(items, ({ text }) => isFigure(text)) >= 0.5) return;

  const isAnnounced = SPEAKS_OF_TIME.test(lead);
  const advice = shareOf(items, ({ content }) => ADVISES.test(content));
  const events = shareOf(items, ({ content }) => TELLS_EVENT.test(content));
  const areDates =
    items.some(({ label }) => !AMBIGUOUS.test(label)) || items.every(({ label }) => /:\d[05]$/.test(label));
  const areRecentYears = items.every(({ label }) => /^(1[89]\d|20[0-2])\d$/.test(label));
  if (!isAnnounced && (advice >= 0.5 || !(areDates || events >= 0.5 || (areRecentYears && !advice)))) return;
  const signs = [isAnnounced, areDates, events >= 0.5, items.length > 2].filter(Boolean).length;
  return promote(
    node,
    'timeline',
    { items: items.map(({ label, content }) => ({ date: label, content })) },
    (15 + signs) / 20,
  );
};
