// What a table's column holds, and how its cells compare.
import { isDayFirst, parseDate } from './date.js';
import { numberStyleOf, parseQuantity } from './quantity.js';

export type SortDirection = 'ascending' | 'descending';

/** A number for a quantity or date, text for anything else, and `null` for an empty cell. */
export type SortKey = number | string | null;

export interface ColumnMeaning {
  kind: 'number' | 'date' | 'text';
  keyOf(text: string): SortKey;
}

/** How a language is read. One cell is often ambiguous, so a parser is made for a sample of a column. It may give NaN. */
export interface Locale {
  dateParser(sample: readonly string[]): (text: string) => number;
  numberParser(sample: readonly string[]): (text: string) => number;
  readonly collator: Intl.Collator;
}

/** Nothing, or a placeholder such as `–`, `?` or `n/a`. */
const EMPTY = /^\s*(|[-–—?]+|n\/?a|null)\s*$/i;
/** The share of filled cells that must be numbers or dates for the column to be. */
const MAJORITY = 0.6;

let readersCollator: Intl.Collator | undefined;

/** English, which needs no locale data until text is sorted. */
const BUILT_IN_LOCALE: Locale = {
  dateParser(sample) {
    const dayFirst = isDayFirst(sample);
    return (text) => parseDate(text, { dayFirst });
  },
  numberParser(sample) {
    const style = numberStyleOf(sample);
    return (text) => parseQuantity(text, style);
  },
  get collator() {
    readersCollator ??= new Intl.Collator(undefined, { numeric: true });
    return readersCollator;
  },
};

/** Works out from a sample of plain-text cells what a column holds. */
export function meaningOf(sample: readonly string[], locale = BUILT_IN_LOCALE): ColumnMeaning {
  const filled = sample.filter((text) => !EMPTY.test(text));
  const parsers = { date: locale.dateParser(filled), number: locale.numberParser(filled), text: () => NaN };
  const needed = Math.max(filled.length, 1) * MAJORITY;
  const fits = (kind: 'date' | 'number'): boolean =>
    filled.filter((text) => !Number.isNaN(parsers[kind](text))).length >= needed;
  // Dates are tried first, because `3 May` also reads as a number with a unit.
  const kind = (['date', 'number'] as const).find(fits) ?? 'text';
  return {
    kind,
    keyOf(text) {
      if (EMPTY.test(text)) return null;
      const number = parsers[kind](text);
      return Number.isNaN(number) ? text : number;
    },
  };
}

function rankOf(key: SortKey): number {
  if (typeof key === 'number') return 0;
  return typeof key === 'string' ? 1 : 2;
}

/** In either direction numbers come before text, and empty cells last. */
export function compareKeys(a: SortKey, b: SortKey, direction: SortDirection, locale = BUILT_IN_LOCALE): number {
  const sign = direction === 'ascending' ? 1 : -1;
  if (typeof a === 'number' && typeof b === 'number') return sign * (a - b);
  if (typeof a !== 'string' || typeof b !== 'string') return rankOf(a) - rankOf(b);
  return sign * locale.collator.compare(a, b);
}
