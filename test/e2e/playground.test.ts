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
