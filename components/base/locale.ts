// Numbers and plurals in a page's language. `undefined` as a locale stands for the reader's own.

/** A `lang` as `Intl` takes it. Pages write such things as `pt_BR` or `{{lang}}`, on which `Intl` would throw. */
export function localeOf(language: string): string | undefined {
  if (!language) return undefined;
  try {
    return Intl.getCanonicalLocales(language.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** These are slow to make, so each is made once. */
const numberFormats = new Map<string | undefined, Intl.NumberFormat>();
const pluralRules = new Map<string | undefined, Intl.PluralRules>();

function numberFormatOf(locale: string | undefined): Intl.NumberFormat {
  const format = numberFormats.get(locale) ?? new Intl.NumberFormat(locale);
  numberFormats.set(locale, format);
  return format;
}

export function pluralOf(count: number, locale: string | undefined): Intl.LDMLPluralRule {
  const rules = pluralRules.get(locale) ?? new Intl.PluralRules(locale);
  pluralRules.set(locale, rules);
  return rules.select(count);
}

/** Below this, a whole number has no separators. */
const SMALLEST_GROUPED_NUMBER = 1000;
let isIntlRequested = false;

/**
 * A page's first use of `Intl` loads its locale data, which takes longer than a frame. So that use is made in a task of
 * its own, and small counts are written without it, except in a language that may have other digits.
 */
export function formatNumber(value: number, locale: string | undefined): string {
  if (!isIntlRequested) {
    isIntlRequested = true;
    setTimeout(() => numberFormatOf(locale));
  }
  const isPlain = Number.isInteger(value) && Math.abs(value) < SMALLEST_GROUPED_NUMBER;
  return isPlain && /^en\b/.test(locale ?? 'en') ? String(value) : numberFormatOf(locale).format(value);
}
