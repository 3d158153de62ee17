// The words that a language writes dates with, taken from `Intl`.
import { withAsciiDigits } from './digits.js';

export interface Month {
  /** From zero. */
  index: number;
  isGregorian: boolean;
}

export interface DateWords {
  months: Map<string, Month>;
  /** From zero, which is Monday. */
  weekdays: Map<string, number>;
  /** Words between the parts of a date, such as the `de` of `3 de mayo`. */
  fillers: Set<string>;
  /** Finds the names of months and weekdays, and prefers the longer of two. */
  names: RegExp;
}

const MONTHS = Array.from({ length: 12 }, (_, index) => index);
const WEEKDAYS = Array.from({ length: 7 }, (_, index) => index);
/** It began on a Monday. */
const YEAR = 2024;
/** The tenths of that year's months also fall in twelve different months of the Persian calendar. */
const DAY = 10;
/** People shorten a name to this many letters, whatever its official short form is. */
const SHORT_LENGTH = 3;

/** A name may change its form beside a day or a year: Polish has `marzec`, but `12 marca`. */
const MONTH_FORMATS = (['long', 'short'] as const).flatMap((month): Intl.DateTimeFormatOptions[] => [
  { month },
  { month, day: 'numeric' },
  { month, year: 'numeric' },
  { month, day: 'numeric', year: 'numeric' },
]);
/** It has fillers that the others lack. */
const FULL_FORMAT: Intl.DateTimeFormatOptions = { dateStyle: 'full' };

export const WORD = /[\p{L}\p{M}]+/gu;

/** Lower case, without accents or punctuation, and with `03 月` as `3月`. Names and cells are compared in this form. */
export function simplified(text: string): string {
  return withAsciiDigits(text)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replace(/[\p{P}\s]+/gu, ' ')
    .replace(/0?(\d{1,2}) ?([月월])/g, '$1$2')
    .trim();
}

function addMonths({ months, fillers }: Omit<DateWords, 'names'>, language: string, calendar: string): void {
  const common = { calendar, timeZone: 'UTC' };
  const numeric = new Intl.DateTimeFormat('en', { ...common, month: 'numeric' });
  const dates = MONTHS.map((month) => Date.UTC(YEAR, month, DAY));
  for (const options of [...MONTH_FORMATS, FULL_FORMAT]) {
    const format = new Intl.DateTimeFormat(language, { ...common, ...options });
    for (const date of dates) {
      const month = { index: Number.parseInt(numeric.format(date)) - 1, isGregorian: calendar === 'gregory' };
      for (const { type, value } of format.formatToParts(date)) {
        const text = simplified(value);
        if (type !== 'month') text.match(WORD)?.forEach((word) => fillers.add(word));
        else if (text.match(WORD)) months.set(text, month);
      }
    }
  }
}

/** Adds the first letters of each name, unless they could also begin another month's. */
function addShortForms(months: Map<string, Month>): void {
  const names = [...months];
  for (const [name, month] of names) {
    const start = name.slice(0, SHORT_LENGTH);
    const isShared = names.some(([other, { index }]) => index !== month.index && other.startsWith(start));
    if (!isShared && !start.includes(' ')) months.set(start, month);
  }
}

function weekdaysOf(language: string): Map<string, number> {
  const weekdays = new Map<string, number>();
  for (const weekday of ['long', 'short'] as const) {
    const format = new Intl.DateTimeFormat(language, { weekday, timeZone: 'UTC' });
    for (const index of WEEKDAYS) weekdays.set(simplified(format.format(Date.UTC(YEAR, 0, index + 1))), index);
  }
  return weekdays;
}

export function dateWordsOf(language: string): DateWords {
  // A Chinese, Japanese or Korean date names its parts, and so is plain on a page in any language.
  const words = { months: new Map<string, Month>(), weekdays: weekdaysOf(language), fillers: new Set('年日号號년일') };
  const { calendar: ownCalendar } = new Intl.DateTimeFormat(language).resolvedOptions();
  for (const calendar of new Set([ownCalendar, 'gregory'])) addMonths(words, language, calendar);
  addShortForms(words.months);
  for (const index of MONTHS) {
    for (const sign of '月월') words.months.set(`${index + 1}${sign}`, { index, isGregorian: true });
  }
  // The names have no punctuation, so they need no escaping.
  const names = [...words.months.keys(), ...words.weekdays.keys()].sort((a, b) => b.length - a.length);
  return { ...words, names: new RegExp(names.join('|'), 'g') };
}
