// The playground, as `npm start` serves it.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { createServer } from 'vite';
import { textsOf, visit } from '../support/site.js';
import { sse } from '../support/streams.js';

const server = await createServer({ server: { port: 0, watch: null, hmr: false }, logLevel: 'error' });
await server.listen();
after(() => server.close());

test('a pasted stream that cannot be read offers its text path, and is then read', async (t) => {
  const page = await visit(t, `${server.resolvedUrls.local[0]}#paste`);
  await page.getByLabel('Captured stream').fill(sse({ out: { piece: 'Hel' } }, { out: { piece: 'lo' } }));
  await page.getByRole('alert').getByText('{"out":{"piece":"Hel"}}').waitFor();
  await page.getByRole('button', { name: 'Use out.piece' }).click();
  await page.locator('outkit-renderer').getByText('Hello').waitFor();
  assert.equal(await page.getByLabel('Text path').inputValue(), 'out.piece');
  assert.deepEqual(await textsOf(page.locator('.facts dd')), ['json', 'complete', '1']);
});

test('the playground’s samples come from the server’s route', async (t) => {
  const page = await visit(t, 'about:blank');
  const response = page.waitForResponse(/\/api\/stream\?.*protocol=anthropic/);
  await page.goto(`${server.resolvedUrls.local[0]}playground.html?protocol=anthropic&speed=500`);
  assert.equal((await response).status(), 200);
  await page.locator('outkit-renderer').getByText('max: 350').waitFor();
});

test('the manual is served beside it, with its search', async (t) => {
  const page = await visit(t, `${server.resolvedUrls.local[0]}docs/frameworks/vue.html`);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('combobox').fill('theming');
  await page.getByRole('option').first().click();
  await page.getByRole('heading', { level: 1, name: 'Theming' }).waitFor();
});
