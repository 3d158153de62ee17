// Numbers and labels as a chart shows them. `undefined` as a locale stands for the reader's own.

/** Gives the width of a text in pixels. */
export type Measure = (text: string) => number;

/** A sign such as `€` or `US$`, which stands before its number. */
const CURRENCY = /^[A-Z]{0,2}\p{Sc}$/u;
/** Units that follow their number without a space. */
const SYMBOLS = new Set(['%', '°', '°C', '°F', 'x', '×']);
/** From here on, ticks and totals are written like `12K`. */
const COMPACT_FROM = 10_000;
/** Outside this range a number has too many zeros to read, so it is written like `1E-7`. */
const PLAIN_RANGE = { min: 1e-6, max: 1e15 };
/** Whole ticks within this range are taken for years, which have no thousands separator. */
const YEARS = { min: 1500, max: 2200 };
/** No label has room for more characters than this, so `shorten` need not try them. */
const MAX_LABEL_LENGTH = 200;

type Notation = 'plain' | 'compact';

type Locale = string | undefined;

/** These are slow to make, so they are made once for each locale, on first use. */
const formatsByLocale = new Map<Locale, Record<Notation | 'scientific', Intl.NumberFormat>>();

function digitsOf(value: number, notation: Notation, locale: Locale): string {
  const formats = formatsByLocale.get(locale) ?? {
    compact: new Intl.NumberFormat(locale, { notation: 'compact', maximumSignificantDigits: 15 }),
    plain: new Intl.NumberFormat(locale, { maximumSignificantDigits: 12 }),
    scientific: new Intl.NumberFormat(locale, { notation: 'scientific', maximumSignificantDigits: 12 }),
  };
  formatsByLocale.set(locale, formats);
  const isExtreme = value >= PLAIN_RANGE.max || (value > 0 && value < PLAIN_RANGE.min);
  return formats[isExtreme ? 'scientific' : notation].format(value);
}

/** Whether a unit is short enough to stand on every tick. */
export const isSymbol = (unit: string): boolean => CURRENCY.test(unit) || SYMBOLS.has(unit);

export function formatValue(value: number, unit: string, locale: Locale, notation: Notation = 'plain'): string {
  const sign = value < 0 ? '−' : '';
  const digits = digitsOf(Math.abs(value), notation, locale);
  if (CURRENCY.test(unit)) return sign + unit + digits;
  const space = unit && !SYMBOLS.has(unit) ? ' ' : '';
  return sign + digits + space + unit;
}

export const formatShare = (share: number, locale: Locale): string =>
  share.toLocaleString(locale, { style: 'percent', maximumFractionDigits: share < 0.1 ? 1 : 0 });

export function formatTicks(ticks: number[], unit: string, locale: Locale): string[] {
  const areYears = !unit && ticks.every((tick) => Number.isInteger(tick) && tick >= YEARS.min && tick <= YEARS.max);
  if (areYears) return ticks.map(String);
  const notation = ticks.some((tick) => Math.abs(tick) >= COMPACT_FROM) ? 'compact' : 'plain';
  return ticks.map((tick) => formatValue(tick, isSymbol(unit) ? unit : '', locale, notation));
}

/** A sum, rounded to fit the middle of a donut. */
export function formatTotal(total: number, unit: string, locale: Locale): string {
  const symbol = isSymbol(unit) ? unit : '';
  if (total >= COMPACT_FROM) return formatValue(Number(total.toPrecision(3)), symbol, locale, 'compact');
  return formatValue(Number(total.toPrecision(6)), symbol, locale);
}

/** `text`, cut with an ellipsis to at most `width`. */
export function shorten(text: string, width: number, measure: Measure): string {
  if (measure(text) <= width) return text;
  const characters = [...text.slice(0, MAX_LABEL_LENGTH)];
  while (characters.length && measure(`${characters.join('')}…`) > width) characters.pop();
  return `${characters.join('').trimEnd()}…`;
}
