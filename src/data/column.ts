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

/** Nothing, or a placeholder such as `–`, `?` or `n/a`. */
const EMPTY = /^\s*(|[-–—?]+|n\/?a|null)\s*$/i;
/** The share of filled cells that must be numbers or dates for the column to be. */
const MAJORITY = 0.6;

let collator: Intl.Collator | undefined;

/** Works out from a sample of plain-text cells what a column holds. */
export function meaningOf(sample: readonly string[]): ColumnMeaning {
  const filled = sample.filter((text) => !EMPTY.test(text));
  const dayFirst = isDayFirst(filled);
  const style = numberStyleOf(filled);
  const parsers = {
    date: (text: string) => parseDate(text, { dayFirst }),
    number: (text: string) => parseQuantity(text, style),
    text: () => NaN,
  };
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
export function compareKeys(a: SortKey, b: SortKey, direction: SortDirection): number {
  const sign = direction === 'ascending' ? 1 : -1;
  if (typeof a === 'number' && typeof b === 'number') return sign * (a - b);
  if (typeof a !== 'string' || typeof b !== 'string') return rankOf(a) - rankOf(b);
  collator ??= new Intl.Collator(undefined, { numeric: true });
  return sign * collator.compare(a, b);
}
