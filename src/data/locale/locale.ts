// Loaded on first use: how a language writes dates and numbers, and how it orders words.
import type { Locale } from '../column.js';
import { isDayFirst, parseDate } from '../date.js';
import { numberStyleOf, parseQuantity } from '../quantity.js';
import { dateWordsOf, simplified, type DateWords } from './date-words.js';
import { withAsciiDigits } from './digits.js';
import { parseLocalDay, parseWeekday } from './local-date.js';

const FALLBACK_LANGUAGE = 'en';
/** The second number is too large for a month. */
const SURELY_MONTH_FIRST = /^\d\d?[/-](1[3-9]|[23]\d)[/-]\d\d/;
/** A point that cannot part thousands, or commas that must: `1.5`, `0.125`, `1,200.50` and `1,200,000`. */
const SURELY_DECIMAL_POINT = /\d\.(?!\d{3}(?!\d))\d|(?<![\d.])0\.\d|\d,\d{3}[.,]\d/;

/** A page's `lang` may be empty, misspelt or unknown to the browser. */
function supported(language: string): string {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(language.replaceAll('_', '-'))[0] ?? FALLBACK_LANGUAGE;
  } catch {
    return FALLBACK_LANGUAGE;
  }
}

/** What a column's own cells prove comes first. The language decides only what they leave open. */
class LanguageLocale implements Locale {
  readonly collator: Intl.Collator;
  private readonly words: DateWords;
  private readonly writesDayFirst: boolean;
  private readonly writesDecimalComma: boolean;

  constructor(language: string) {
    this.collator = new Intl.Collator(language, { numeric: true });
    this.words = dateWordsOf(language);
    const order = new Intl.DateTimeFormat(language).formatToParts(0).map(({ type }) => type);
    this.writesDayFirst = order.indexOf('day') < order.indexOf('month');
    this.writesDecimalComma = new Intl.NumberFormat(language).format(0.5).includes(',');
  }

  dateParser(sample: readonly string[]): (text: string) => number {
    const { words } = this;
    const texts = sample.map(withAsciiDigits);
    const dayFirst = isDayFirst(texts) || (this.writesDayFirst && !texts.some((text) => SURELY_MONTH_FIRST.test(text)));
    const hasWeekdays = texts.map(simplified).some((text) => words.weekdays.has(text) && !words.months.has(text));
    const parseOwnDay = (day: string): number | undefined =>
      (hasWeekdays ? parseWeekday(day, words) : undefined) ?? parseLocalDay(day, words);
    return (text) => parseDate(withAsciiDigits(text), { dayFirst, parseOwnDay });
  }

  numberParser(sample: readonly string[]): (text: string) => number {
    const texts = sample.map(withAsciiDigits);
    const style = numberStyleOf(texts);
    style.decimalComma ||= this.writesDecimalComma && !texts.some((text) => SURELY_DECIMAL_POINT.test(text));
    return (text) => parseQuantity(withAsciiDigits(text), style);
  }
}

const locales = new Map<string, Locale>();

/** The same object for the same `language`, which is the value of a `lang` attribute. */
export function localeOf(language: string): Locale {
  const locale = locales.get(language) ?? new LanguageLocale(supported(language));
  locales.set(language, locale);
  return locale;
}
