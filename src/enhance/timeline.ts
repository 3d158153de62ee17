import { parseDate } from '../data/date.js';
import { parseQuantity } from '../data/quantity.js';
import { labelledItems } from './labelled-items.js';
import { promote, type Rule } from './rule.js';

const YEAR = /^(?:c\.|ca\.|early|mid|late|spring|summer|autumn|fall|winter)?[ -]?(1\d{3}|20\d\d)(?:s|年)?$/i;
const ERA_YEAR = /^(?:c\. ?)?(?:(?:AD|CE) (\d{1,4})|(\d{1,4}) ?(?:(BCE?)|AD|CE))$/;
const RANGE_END = /(?: ?[–—]| -|(?<=^\d{4}|:\d\d)-| to ).*$/;
/** Four digits are as often a port, a model or a title as a year. */
const NOT_YEARS =
  /\b(ports?|codes?|models?|resolutions?|books?|novels?|titles?|rooms?|extensions?|forms?|errors?|sizes?)\b/i;

function timeOf(label: string): number {
  const start = label.replace(RANGE_END, '');
  const [, before, after, isBc] = ERA_YEAR.exec(start) ?? [];
  const year = Number(YEAR.exec(start)?.[1] ?? before ?? after) * (isBc ? -1 : 1);
  return Number.isNaN(year) ? parseDate(start) : new Date(0).setUTCFullYear(year);
}

/** A list of events whose labels are dates in order. */
export const timelineRule: Rule = (node, { lead }) => {
  const items = labelledItems(node, 2);
  if (!items) return;
  const times = items.map(({ label }) => timeOf(label));
  const runs = (sign: number): boolean => times.every((time, index) => sign * (time - (times[index - 1] ?? time)) >= 0);
  if (!(runs(1) || runs(-1)) || times[0] === times.at(-1)) return;
  // Dates with figures are data, and weekdays with times are opening hours.
  const isFigure = (text: string): boolean =>
    !Number.isNaN(parseQuantity(text)) || /^\d{1,2}(:\d\d| ?[ap]m)/i.test(text);
  if (items.some(({ content }) => !content) || items.filter(({ text }) => isFigure(text)).length * 2 >= items.length)
    return;
  const areBareNumbers = items.every(({ label }) => /^\d+$/.test(label));
  if (areBareNumbers && NOT_YEARS.test(lead)) return;
  const confidence = items.length < 3 ? 0.75 : areBareNumbers ? 0.85 : 0.95;
  return promote(
    node,
    'timeline',
    { items: items.map(({ label, content }) => ({ date: label, content })) },
    confidence,
  );
};
