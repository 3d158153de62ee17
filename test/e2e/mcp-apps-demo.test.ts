// The demo of MCP Apps, as `npm start` serves it.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { createServer } from 'vite';
import { visit } from '../support/site.js';

const server = await createServer({ server: { port: 0, watch: null, hmr: false }, logLevel: 'error' });
await server.listen();
after(() => server.close());

async function choose(context, suggestion) {
  const page = await visit(context, `${server.resolvedUrls.local[0]}mcp-apps.html`);
  await page.getByRole('button', { name: suggestion }).click();
  return { page, app: page.locator('outkit-mcp-app').first().frameLocator('iframe').frameLocator('iframe') };
}

test('somebody else’s app calls its tool, and sends the next turn', async (context) => {
  const { page, app } = await choose(context, 'Find me a seat');
  await app.getByRole('button', { name: '12', exact: true }).click();
  await app.getByRole('button', { name: 'Hold this seat' }).click();
  await page.locator('outkit-renderer').getByText('in coach 4 is yours').waitFor();
  assert.equal(await app.getByRole('status').innerText(), 'Seat 12 is held for ten minutes.');
});

test('the kit’s own page draws blocks in the kit’s own host, and its action is the next turn', async (context) => {
  const { page, app } = await choose(context, 'fares');
  await app.getByRole('cell', { name: 'EC 212' }).waitFor();
  await page.locator('outkit-renderer').getByText('as any assistant that hosts MCP Apps shows it').waitFor();
  await app.getByRole('button', { name: 'Find me a seat on the 09:24' }).click();
  await page.locator('outkit-mcp-app').nth(1).waitFor();
  assert.equal(await page.locator('.bubble').last().innerText(), 'Find me a seat on the 09:24');
});
