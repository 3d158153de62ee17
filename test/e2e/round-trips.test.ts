// What the CDN module asks for on first use, and what shows until it has that.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { LANGUAGES } from '../../components/code/languages.js';
import { COMMON_GRAMMARS } from '../../components/code/prefetch.js';
import { holdParts } from '../support/round-trips.js';
import { MODULE, openPage } from '../support/site.js';

const CHART = JSON.stringify({ c: 'chart', p: { labels: ['May'], series: [{ name: 'Sales', data: [42] }] } });
const fence = (language, code = 'x = "a" # 1') => `\`\`\`${language}\n${code}\n\`\`\`\n`;

/** Streams `markdown` into a page that has only the first load, three characters in each frame. */
async function stream(context, markdown) {
  const page = await openPage(context, `${MODULE}<outkit-renderer></outkit-renderer>`);
  const parts = await holdParts(page);
  await page.locator('outkit-renderer').evaluate(async (answer, text) => {
    for (const piece of text.match(/[^]{1,3}/g)) {
      answer.feedText(piece);
      await new Promise(requestAnimationFrame);
    }
    answer.feedDone();
  }, markdown);
  return { page, parts };
}

for (const [what, markdown, selector, files] of [
  ['a chart', fence('outkit', CHART), '.plot', ['chart', 'disclosure']],
  ['a formula', 'So $x^2$ it is.', 'math', ['math-font', 'math-typesetter']],
  ['coloured code', fence('python'), 'pre .string', ['code-element', 'code-highlighter', 'python-grammar']],
  ['code in a quote', '> ```go\n> x := "a"\n> ```', 'pre .string', ['code-element', 'code-highlighter', 'go-grammar']],
  ['a rare language', fence('haskell'), 'pre .string', ['code-element', 'code-highlighter', 'other-grammars']],
  ['code with no language', fence(''), 'pre', ['code-element']],
]) {
  test(`${what} shows after one round trip`, async (t) => {
    const { page, parts } = await stream(t, markdown);
    assert.deepEqual(await parts.roundTrip(), files);
    await page.locator(selector).first().waitFor();
    assert.equal(await parts.countTrips(), 0);
  });
}

test('a table becomes a chart after one round trip', async (t) => {
  const { page, parts } = await stream(
    t,
    '| Month | Sales |\n|-|-|\n| May | 4 |\n| June | 5 |\n| July | 7 |\n| August | 9 |\n',
  );
  await page.locator('outkit-table').hover();
  await page.getByRole('button', { name: /chart/i }).click();
  assert.equal(await parts.countTrips(), 1);
  await page.locator('.plot').waitFor();
});

test('the files that are fetched ahead for a language are all that it needs', { concurrency: 4 }, async (t) => {
  const checks = Object.keys(COMMON_GRAMMARS).map((names) =>
    t.test(names, async (context) => {
      const page = await openPage(context, `${MODULE}<outkit-renderer></outkit-renderer>`);
      const parts = await holdParts(page);
      // Finished Mermaid code goes on to load its diagram.
      const fences = names.split(' ').flatMap((name) => (name === 'mermaid' ? [] : fence(name)));
      await page.locator('outkit-renderer').evaluate((answer, text) => (answer.markdown = text), fences.join('\n'));
      assert.equal(await parts.countTrips(), 1);
    }),
  );
  await Promise.all(checks);
});

test('every language that is fetched ahead has a grammar', () => {
  const withGrammar = Object.keys(COMMON_GRAMMARS).filter((names) => !names.startsWith('text '));
  assert.deepEqual(
    withGrammar.flatMap((names) => names.split(' ')).filter((name) => !LANGUAGES.has(name)),
    [],
  );
});

test('no TeX shows while the typesetter or its font loads', async (t) => {
  const page = await openPage(t, `${MODULE}<outkit-renderer></outkit-renderer>`);
  const [typesetter, font] = ['math-typesetter', 'math-font'].map(
    (name) => new Promise((resolve) => page.route(`**/parts/${name}-*`, resolve)),
  );
  // The clock stands still, so the wait for the font cannot run out.
  await page.clock.install();
  await page.locator('outkit-renderer').evaluate((answer) => (answer.markdown = 'So $x^2$ it is.\n\n$$\\sqrt y$$'));
  const [routeOfTypesetter, routeOfFont] = await Promise.all([typesetter, font]);
  await page.clock.pauseAt(Date.now() + 60_000);
  const shownTex = () =>
    page
      .getByText(/x\^2|sqrt/)
      .and(page.locator('outkit-math, code'))
      .filter({ visible: true })
      .count();
  assert.deepEqual([await page.locator('outkit-math').count(), await shownTex()], [2, 0]);

  await routeOfTypesetter.continue();
  await page.locator('outkit-math code').first().waitFor({ state: 'attached' });
  assert.equal(await page.locator('outkit-math code:visible').count(), 0);

  await routeOfFont.continue();
  await page.locator('math').first().waitFor();
});

test('a formula’s source shows if the typesetter fails to load', async (t) => {
  const page = await openPage(t, `${MODULE}<outkit-renderer></outkit-renderer>`);
  await page.route('**/parts/**', (route) => route.abort());
  await page.locator('outkit-renderer').evaluate((answer) => Object.assign(answer, { markdown: 'So $x^2$.' }).flush());
  assert.equal(await page.locator('outkit-text .prose').innerText(), 'So x^2.');
});

test('words and code show while the elements for them load', async (t) => {
  const blocks = [
    { c: 'steps', p: { items: [{ title: 'Boil water' }] } },
    { c: 'timeline', p: { items: [{ date: '1969', title: 'Moon landing' }] } },
    { c: 'keyvalue', p: { items: [{ label: 'Colour', value: 'Deep blue' }] } },
    { c: 'stats', p: { items: [{ label: 'Daily users', value: '3' }] } },
    { c: 'card', p: { items: [{ title: 'Kyoto' }] } },
    { c: 'code', p: { code: 'let answer', language: 'js' } },
    'The end',
  ];
  const page = await openPage(t, `${MODULE}<outkit-renderer></outkit-renderer>`);
  await holdParts(page);
  await page.locator('outkit-renderer').evaluate((answer, given) => (answer.blocks = given), blocks);
  for (const words of ['Boil water', 'Moon landing', 'Deep blue', 'Daily users', 'Kyoto', 'let answer', 'The end'])
    await page.getByText(words).waitFor();
});

test('every lazy file has a name of its own that says what it holds', () => {
  const files = readdirSync('dist/cdn/parts');
  const names = files.map((file) => /^([a-z][a-z\d-]+)-[\da-f]{8}\.js$/.exec(file)?.[1]);
  // The bundler numbers a name that is taken, and falls back on names such as `index` or `dist`.
  const isVague = (name) =>
    !name || /^(index|dist|src|chunk|shared|utils?|text|rules|pages|blocks|[a-z]{2})$/.test(name);
  assert.deepEqual(
    files.filter((file, at) => isVague(names[at])),
    [],
  );
});
