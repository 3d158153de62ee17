// Serves a built app beside its endpoints, and does what a reader of any of the apps would.
import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { SAMPLES } from '../../../demo/samples.js';
import { ENCODERS, frame } from '../../../demo/server/encoders.js';
import { serve } from '../../support/serve.js';
import { textsOf, visit } from '../../support/site.js';

const encoder = ENCODERS['ai-sdk'];
const FRAMES = encoder.events(SAMPLES.comparison.moves, {}).map((event) => frame(encoder, event));
const AFTER_TABLE = FRAMES.findIndex((text) => text.includes('Changing'));

const BLOCK_EVENTS = [
  { type: 'meta', design: { '--outkit-primary': 'rgb(1, 2, 3)' } },
  { c: 'alert', p: { message: 'Backups are off.' } },
];

const PLANS_BY_NAME = ['Dedicated', 'Scale', 'Starter', 'Team'];

/** `/api/stream` waits after the answer's table until `finish()`. Anything on the console fails the test. */
export async function openApp(context, folder, path = '/') {
  const gate = new EventEmitter();
  // Closing the server fails what the page is still loading, which is no fault of the page.
  context.after(() => page.removeAllListeners('console'));
  const origin = await serve(context, async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    if (pathname.startsWith('/api/')) response.writeHead(200, { 'content-type': 'text/event-stream' });
    if (pathname === '/api/blocks')
      return response.end([...BLOCK_EVENTS, '[DONE]'].map((event) => frame(encoder, event)).join(''));
    if (pathname === '/api/stream') {
      response.on('close', () => gate.emit('close'));
      for (const text of FRAMES.slice(0, AFTER_TABLE)) response.write(text);
      await once(gate, 'finish');
      return response.end(FRAMES.slice(AFTER_TABLE).join(''));
    }
    const body = await readFile(join(folder, pathname.replace(/\/$/, '/index.html'))).catch(() => {});
    const type = extname(pathname) === '.js' ? 'text/javascript' : 'text/html';
    response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body);
  });
  const page = await visit(context, 'about:blank');
  const complaints = [];
  page.on('console', (message) => {
    const isComplaint = ['error', 'warning'].includes(message.type());
    if (isComplaint && !message.text().startsWith('Lit is in dev mode')) complaints.push(message.text());
  });
  context.after(() => assert.deepEqual(complaints, []));
  await page.goto(origin + path);
  return { page, finish: () => gate.emit('finish'), whenClosed: () => once(gate, 'close') };
}

/** Sorts the table while the answer is still arriving, and expects that order in the whole answer. */
async function sortWhileStreaming(renderer, finish) {
  await renderer.getByRole('cell', { name: '90 days' }).waitFor();
  assert.equal(await renderer.evaluate(({ streaming }) => streaming), true);
  await renderer.getByRole('button', { name: 'Plan', exact: true }).click();
  finish();
  await renderer.and(renderer.page().locator(':not([streaming])')).waitFor();
  await renderer.getByText('createPool', { exact: true }).waitFor();
  assert.deepEqual(await textsOf(renderer.locator('tbody tr > :first-child')), PLANS_BY_NAME);
}

export async function assertAppWorks({ page, finish }) {
  await page.getByText('Nothing yet.').waitFor();
  await page.getByRole('button', { name: 'Ask' }).click();
  await sortWhileStreaming(page.locator('outkit-renderer'), finish);
  assert.equal(await page.locator('output').innerText(), 'table: sort');
  assert.equal(await page.getByText('Nothing yet.').isVisible(), false);
  await page.getByRole('checkbox', { name: 'Raise the pool size' }).check();
  await page.getByText('checkbox: toggle').waitFor();
}

/** For a page that keeps an `OutkitStream`, a `createStream()` and an edited list of blocks in deep proxies. */
export async function assertProxiesWork({ page, finish }) {
  await page.getByRole('button', { name: 'Ask' }).click();
  await page.locator('#core').getByText('Backups are off.').waitFor();
  const primary = (element) => getComputedStyle(element).getPropertyValue('--outkit-primary');
  assert.equal(await page.locator('#core').evaluate(primary), 'rgb(1, 2, 3)');
  await sortWhileStreaming(page.locator('#full'), finish);

  const edited = page.locator('#edited');
  await edited.getByRole('checkbox', { name: 'Raise the pool size' }).check();
  await page.getByRole('button', { name: 'Append' }).click();
  await edited.getByText('Backups are off.').waitFor();
  assert.equal(await edited.getByRole('checkbox', { name: 'Raise the pool size' }).isChecked(), true);

  // Only a proxy cannot be cloned, which shows that the elements were given proxies.
  for (const id of ['#core', '#full', '#edited'])
    await assert.rejects(
      page.locator(id).evaluate(({ blocks }) => structuredClone(blocks)),
      /could not be cloned/,
    );
}
