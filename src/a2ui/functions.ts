// The functions of the basic catalogue that give a value. `openUrl` is an action, which `action.ts` reads.
import type { Props } from '../core/values.js';
import { formatDate } from './format-date.js';
import { piecesOf } from './interpolation.js';
import { matches } from './match-pattern.js';

/** What a function needs of the place where it is called. */
export interface Caller {
  readonly locale?: string;
  /** A value that has been worked out, as text. */
  textOf(value: unknown): string;
  /** Works out a literal, a binding or a call. */
  value(given: unknown): unknown;
  /** Counts work towards the surface's limit, and throws once that is reached. */
  spend(work: number): void;
}

const EMAIL = String.raw`^[\w.%+-]+@[a-zA-Z\d.-]+\.[a-zA-Z]{2,}$`;
const MAX_DECIMALS = 20;
/** Making an `Intl` object costs about as much as this many characters of text. */
const INTL_WORK = 500;
const MAX_CACHED = 200;

/** A field's text counts as its number. Empty text, like a missing value, is no number. */
export function numberOf(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

function isWithin(count: number | undefined, { min, max }: Props): boolean {
  return count !== undefined && count >= (numberOf(min) ?? -Infinity) && count <= (numberOf(max) ?? Infinity);
}

const numberFormats = new Map<string, Intl.NumberFormat>();
const pluralRules = new Map<string, Intl.PluralRules>();

function cached<Made>(cache: Map<string, Made>, key: unknown[], caller: Caller, make: () => Made): Made {
  const name = JSON.stringify(key);
  const known = cache.get(name);
  if (known) return known;
  caller.spend(INTL_WORK);
  if (cache.size >= MAX_CACHED) cache.clear();
  const made = make();
  cache.set(name, made);
  return made;
}

function formatNumber({ value, decimals, grouping }: Props, caller: Caller, currency?: string): string {
  const number = numberOf(value);
  if (number === undefined) return '';
  const asked = numberOf(decimals);
  const digits = asked === undefined ? undefined : Math.min(Math.max(asked, 0), MAX_DECIMALS);
  const options: Intl.NumberFormatOptions = {
    style: currency ? 'currency' : 'decimal',
    currency,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    useGrouping: grouping === false ? false : undefined,
  };
  const { locale } = caller;
  return cached(numberFormats, [locale, options], caller, () => new Intl.NumberFormat(locale, options)).format(number);
}

function formatCurrency(args: Props, caller: Caller): string {
  const currency = caller.textOf(args.currency).toUpperCase();
  if (/^[A-Z]{3}$/.test(currency)) return formatNumber(args, caller, currency);
  const amount = formatNumber({ decimals: 2, ...args }, caller);
  return amount && `${currency}\u00a0${amount}`.trim();
}

function pluralize(args: Props, caller: Caller): string {
  const count = numberOf(args.value) ?? NaN;
  const { locale } = caller;
  const rules = cached(pluralRules, [locale], caller, () => new Intl.PluralRules(locale));
  // An agent that gives `zero` means it for 0, though English has no such category.
  const exact = [args.zero, args.one, args.two][count];
  return caller.textOf(exact ?? args[rules.select(count)] ?? args.other);
}

const listOf = (values: unknown): unknown[] => (Array.isArray(values) ? values : []);

export const FUNCTIONS: Record<string, (args: Props, caller: Caller) => unknown> = {
  required: ({ value }) => (Array.isArray(value) ? value.length > 0 : value != null && value !== ''),
  regex: ({ value, pattern }, caller) => matches(caller.textOf(pattern), caller.textOf(value), caller),
  length: (args, caller) =>
    isWithin(Array.isArray(args.value) ? args.value.length : caller.textOf(args.value).length, args),
  numeric: (args) => isWithin(numberOf(args.value), args),
  email: ({ value }, caller) => matches(EMAIL, caller.textOf(value), caller),
  and: ({ values }) => listOf(values).every(Boolean),
  or: ({ values }) => listOf(values).some(Boolean),
  not: ({ value }) => !value,
  formatString: ({ value }, caller) =>
    piecesOf(caller.textOf(value))
      .map((piece) => caller.textOf(caller.value(piece)))
      .join(''),
  formatNumber,
  formatCurrency,
  formatDate: ({ value, format }, caller) => formatDate(value, caller.textOf(format), caller.locale),
  pluralize,
};
