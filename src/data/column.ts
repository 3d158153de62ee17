import { isDayFirst, parseDate } from './date.js';
import { numberStyleOf, parseQuantity } from './quantity.js';

export type SortDirection = 'ascending' | 'descending';

/** A number for a quantity or date, text for anything else, and `null` for an empty cell. */
export type SortKey = number | string | null;

export interface ColumnMeaning {
  kind: 'number' | 'date' | 'text';
  keyOf(text: string): SortKey;
}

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
    date: (text: string) => parseDate(text, dayFirst),
    number: (text: string) => parseQuantity(text, style),
    text: () => NaN,
  };
  const fits = (kind: 'date' | 'number'): boolean =>
    filled.filter((text) => !Number.isNaN(parsers[kind](text))).length >= (filled.length || 1) * MAJORITY;
  const kind = fits('date') ? 'date' : fits('number') ? 'number' : 'text';
  return {
    kind,
    keyOf(text) {
      if (EMPTY.test(text)) return null;
      const number = parsers[kind](text);
      return Number.isNaN(number) ? text : number;
    },
  };
}

const rank = (key: SortKey): number => (key === null ? 2 : typeof key === 'string' ? 1 : 0);

/** In either direction numbers come before text, and empty cells last. */
export function compareKeys(a: SortKey, b: SortKey, direction: SortDirection): number {
  if (rank(a) !== rank(b) || a === null) return rank(a) - rank(b);
  collator ??= new Intl.Collator(undefined, { numeric: true });
  const order = typeof a === 'number' ? a - (b as number) : collator.compare(a, b as string);
  return direction === 'ascending' ? order : -order;
}
