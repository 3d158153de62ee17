import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { DEFAULT_STRINGS } from '../../../components/base/strings.js';
import { loadTranslation, TRANSLATIONS } from '../../../components/base/translations.js';
import { phrase, resolveStrings } from '../../../components/base/words.js';

/** In English these are the errors' own messages. */
const ERROR_KEYS = ['network', 'timeout', 'truncated', 'parse', 'protocol', 'limit', 'storage', 'unexplained'];
const ENGLISH = { ...Object.fromEntries(ERROR_KEYS.map((kind) => [`${kind}Error`, ''])), ...DEFAULT_STRINGS };

const placeholdersOf = (words) => (words.match(/\{\w*\}/g) ?? []).sort();

const loads = Object.entries(TRANSLATIONS).map(async ([language, load]) => ({ language, ...(await load()) }));
const translations = await Promise.all(loads);

it('every file of a language is in the table', () => {
  const files = Object.keys(TRANSLATIONS).map((name) => `${name.toLowerCase()}.ts`);
  assert.deepEqual(files.sort(), readdirSync('components/base/languages').sort());
});

for (const { language, words } of translations) {
  const keys = Object.keys(words).filter((key) => !key.includes('_'));
  const forms = Object.keys(words).filter((key) => key.includes('_'));

  describe(language, () => {
    it('has every key, and no other', () => {
      assert.deepEqual(
        Object.keys(ENGLISH).filter((key) => !words[key]),
        [],
      );
      assert.deepEqual(
        keys.filter((key) => !(key in ENGLISH)),
        [],
      );
    });

    it('has the placeholders of the English', () => {
      for (const key of keys) assert.deepEqual(placeholdersOf(words[key]), placeholdersOf(ENGLISH[key] ?? ''), key);
    });

    it('has only plural forms that the language has, with the placeholders of their key', () => {
      for (const form of forms) {
        const [key, plural] = form.split('_');
        assert.ok(new Intl.PluralRules(language).resolvedOptions().pluralCategories.includes(plural), form);
        // A form for one exact number may say it in a word.
        const maySpellCount = language === 'ar' && ['zero', 'one', 'two'].includes(plural);
        const expected = placeholdersOf(ENGLISH[key]).filter((name) => !maySpellCount || name !== '{count}');
        assert.deepEqual(placeholdersOf(words[form]), expected, form);
      }
    });
  });
}

for (const [locale, count, expected] of [
  ['ru', 21, '21 строка'],
  ['ru', 3, '3 строки'],
  ['ru', 11, '11 строк'],
  ['pl', 22, '22 wiersze'],
  ['pl', 21, '21 wierszy'],
  ['ar', 2, 'صفان'],
  ['ar-EG', 5, '٥ صفوف'],
  ['fr', 0, '0 ligne'],
  ['de-AT', 2, '2 Zeilen'],
  ['de', 1200, '1.200 Zeilen'],
  ['zh-CN', 2, '2 行'],
  ['zh-TW', 2, '2 列'],
  ['zh-Hans-HK', 2, '2 行'],
  ['en-IN', 100000, '1,00,000 rows'],
]) {
  it(`${locale} writes ${count} rows as "${expected}"`, async () => {
    await loadTranslation(locale);
    assert.equal(phrase(resolveStrings(locale), 'rows', { count }), expected);
  });
}

it('a page’s word replaces every built-in form of it', async () => {
  await loadTranslation('ru');
  assert.equal(phrase(resolveStrings('ru', { rows: 'Всего: {count}' }), 'rows', { count: 3 }), 'Всего: 3');
});

it('a page gives plural forms for a language that the kit lacks', () => {
  const strings = resolveStrings('cs', { rows: '{count} řádků', rows_few: '{count} řádky' });
  assert.deepEqual(
    [3, 5].map((count) => phrase(strings, 'rows', { count })),
    ['3 řádky', '5 řádků'],
  );
});
