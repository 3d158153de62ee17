// The built-in translations. Each loads when a page first has its language.

/** Words by their key in `strings`. A test holds each translation to the keys and placeholders of the English. */
export type Translation = Readonly<Record<string, string>>;

export const TRANSLATIONS: Record<string, () => Promise<{ words: Translation }>> = {
  ar: () => import('./languages/ar.js'),
  de: () => import('./languages/de.js'),
  es: () => import('./languages/es.js'),
  fr: () => import('./languages/fr.js'),
  hi: () => import('./languages/hi.js'),
  it: () => import('./languages/it.js'),
  ja: () => import('./languages/ja.js'),
  ko: () => import('./languages/ko.js'),
  nl: () => import('./languages/nl.js'),
  pl: () => import('./languages/pl.js'),
  pt: () => import('./languages/pt.js'),
  ru: () => import('./languages/ru.js'),
  tr: () => import('./languages/tr.js'),
  zh: () => import('./languages/zh.js'),
  'zh-Hant': () => import('./languages/zh-hant.js'),
};

const loaded = new Map<string, Translation>();

/** A region picks no translation of its own, except that Taiwan, Hong Kong and Macao write Traditional Chinese. */
function nameFor(locale = ''): string {
  return /^zh-(Hant|TW|HK|MO)\b/.test(locale) ? 'zh-Hant' : locale.replace(/-.*/, '');
}

/** The translation for `locale`, if there is one and it has loaded. */
export const translationFor = (locale: string | undefined): Translation | undefined => loaded.get(nameFor(locale));

/** Gives no promise where there is nothing to wait for. A download that fails leaves the words English. */
export function loadTranslation(locale: string | undefined): Promise<void> | undefined {
  const name = nameFor(locale);
  if (loaded.has(name) || !Object.hasOwn(TRANSLATIONS, name)) return undefined;
  return TRANSLATIONS[name]?.().then(
    ({ words }) => void loaded.set(name, words),
    (error) =>
      console.warn(`outkit-elements: the words for "${name}" could not be loaded, so they stay English.`, error),
  );
}
