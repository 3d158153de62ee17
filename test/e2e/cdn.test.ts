// The two CDN builds, and the ways in which a page may load them.
import assert from 'node:assert/strict';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { MODULE, openPage, showEverything, site, textsOf, visit } from '../support/site.js';

const CLASSIC = '<script src="/dist/cdn/outkit.global.js"></script>';
const RENDERER = '<outkit-renderer></outkit-renderer>';

test('the module works from another origin, lazy parts included', async (t) => {
  const cdn = await site(t);
  await showEverything(await openPage(t, MODULE.replace('/dist', `${cdn}/dist`) + RENDERER));
});

test('the classic script works from file://', async (t) => {
  const folder = await mkdtemp(join(tmpdir(), 'outkit-'));
  t.after(() => rm(folder, { recursive: true }));
  await writeFile(
    join(folder, 'page.html'),
    `<!doctype html><script src="${pathToFileURL('dist/cdn/outkit.global.js')}"></script>${RENDERER}`,
  );
  const page = await visit(t, pathToFileURL(join(folder, 'page.html')).href);
  await showEverything(page);
  assert.deepEqual(
    await page.evaluate(
      '[typeof Outkit.createStream, typeof Outkit.catalogPrompt, !!customElements.get("outkit-chat")]',
    ),
    ['function', 'function', true],
  );
});

test('loading the kit twice is harmless, in either order', async (t) => {
  for (const scripts of [CLASSIC + CLASSIC + MODULE, `${MODULE}${CLASSIC.replace('<script', '<script defer')}`]) {
    await showEverything(await openPage(t, scripts + RENDERER));
  }
});

test('text, a table, an alert and a checklist need no lazy part', async (t) => {
  const page = await openPage(t, MODULE + RENDERER);
  await page.route('**/parts/**', (route) => assert.fail(route.request().url()));
  await page
    .locator('outkit-renderer')
    .evaluate((answer) =>
      Object.assign(answer, { markdown: 'a\n\n| b |\n|-|\n| 1 |\n\n**Tip:** c\n\n- [ ] d' }).flush(),
    );
  assert.equal(await page.locator('table, [role=note], progress').count(), 3);
});

test('a lazy part that fails to load leaves the fallback showing', async (t) => {
  const page = await openPage(t, MODULE + RENDERER);
  await page.route('**/parts/**', (route) => route.abort());
  const blocks = [
    { c: 'chart', p: { labels: ['May'], series: [{ name: 'Sales', data: [42] }] } },
    { c: 'stats', p: { items: ['1'] }, f: 'Its fallback' },
    { c: 'code', p: { code: 'let a', language: 'js' } },
    'So $x^2$ and ![a map](https://example.com/a.png)',
  ];
  await page.locator('outkit-renderer').evaluate((answer, blocks) => Object.assign(answer, { blocks }).flush(), blocks);
  const [, ...others] = await textsOf(page.locator('outkit-text .prose'));
  assert.deepEqual(await textsOf(page.locator('outkit-text table :is(th, td)')), ['', 'Sales', 'May', '42']);
  assert.deepEqual(others, ['Its fallback', 'let a', 'So x^2 and a map']);
});

test('the module’s defineBlock replaces a block that has not loaded, with no other shown first', async (t) => {
  const page = await openPage(t, RENDERER);
  const seen = await page.evaluate(`import('/dist/cdn/outkit.js').then(async ({ defineBlock, loadCatalog }) => {
    customElements.define('my-stats', class extends HTMLElement {});
    defineBlock({ name: 'stats', tag: 'my-stats' });
    const answer = document.querySelector('outkit-renderer');
    await Object.assign(answer, { blocks: [{ c: 'stats', p: { metrics: { Users: 3 } } }] }).flush();
    return [answer.shadowRoot.querySelector('my-stats').items[0].label, typeof (await loadCatalog()).catalogPrompt];
  })`);
  assert.deepEqual(seen, ['Users', 'function']);
});

test('the module writes any block in its own markdown form with no lazy part', async (t) => {
  const page = await openPage(t, RENDERER);
  const markdown = await page.evaluate(`import('/dist/cdn/outkit.js').then(({ toMarkdown }) =>
    toMarkdown([{ c: 'stats', p: { items: [{ label: 'Users', value: 40 }] } }]))`);
  assert.equal(markdown, '- **Users**: 40');
});

test('the module’s defineBlock takes effect before its promise resolves', async (t) => {
  const page = await openPage(t, RENDERER);
  const markdown = await page.evaluate(`import('/dist/cdn/outkit.js').then(({ defineBlock, toMarkdown }) => {
    defineBlock({ name: 'city', tag: 'my-city', toMarkdown: ({ name }) => 'In ' + name });
    return toMarkdown([{ c: 'city', p: { name: 'Oslo' } }]);
  })`);
  assert.equal(markdown, 'In Oslo');
});

test('the module’s defineBlock rejects its promise at bad options', async (t) => {
  const page = await openPage(t, RENDERER);
  const message = await page.evaluate(`import('/dist/cdn/outkit.js').then(({ defineBlock }) =>
    defineBlock({ name: 'city', tag: 'city' }).catch(({ message }) => message))`);
  assert.match(message, /"city" is not a custom element's tag/);
});

test('properties set before the elements are defined are rendered after the upgrade', async (t) => {
  const early = `${RENDERER}<outkit-stats></outkit-stats><outkit-chat></outkit-chat><script>
    const [answer, stats, chat] = document.body.children;
    answer.blocks = ['Answer'];
    stats.items = [{ label: 'Stat', value: 1 }];
    chat.messages = [{ role: 'user', content: 'Question' }];
  </script>`;
  const page = await openPage(t, `<body>${early}${MODULE}`);
  for (const text of ['Answer', 'Stat', 'Question']) await page.getByText(text, { exact: true }).waitFor();
  assert.equal(await page.locator('outkit-chat').evaluate((chat) => Object.hasOwn(chat, 'messages')), false);
});
