// Picks the words for a page's language, and makes sentences of them.
import { formatNumber, pluralOf } from './locale.js';
import { DEFAULT_STRINGS, type ResolvedStrings, type StringName, type Strings } from './strings.js';
import { translationFor, type Translation } from './translations.js';

export type Values = Record<string, string | number>;

const PLURALS = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;
const PLURAL_SUFFIX = new RegExp(`_(${PLURALS.join('|')})$`);

const ENGLISH_PLURALS: Translation = { tooManyFiles_one: 'A message can have {count} file at most.' };

/**
 * The words for `locale`, with a page's replacements. One that is `null` or `undefined` replaces nothing, and any other
 * also replaces the built-in plural forms of its key.
 */
export function resolveStrings(locale: string | undefined, replacements?: Partial<Strings>): ResolvedStrings {
  const given = Object.fromEntries(Object.entries(replacements ?? {}).filter(([, words]) => words != null));
  const translated = Object.entries(translationFor(locale) ?? ENGLISH_PLURALS).filter(
    ([key]) => !(key.replace(PLURAL_SUFFIX, '') in given),
  );
  return { ...DEFAULT_STRINGS, ...Object.fromEntries(translated), locale, ...given };
}

/** Puts each of `values` in the place of its `{name}`. */
export function fill(template: string, values: Values = {}, locale?: string): string {
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = values[name] ?? placeholder;
    return typeof value === 'number' ? formatNumber(value, locale) : value;
  });
}

/** The words for `name`, in the plural form that `values.count` asks for, and with `values` filled in. */
export function phrase(strings: ResolvedStrings, name: StringName, values: Values = {}): string {
  const { count } = values;
  const hasForms = typeof count === 'number' && PLURALS.some((plural) => strings[`${name}_${plural}`]);
  const form = hasForms ? strings[`${name}_${pluralOf(count, strings.locale)}`] : undefined;
  return fill(form ?? strings[name], values, strings.locale);
}
