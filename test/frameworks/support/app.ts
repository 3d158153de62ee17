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
const [start, ...events] = encoder.events(SAMPLES.comparison.moves, {});
const [deltas, end] = [events.slice(0, -2), events.slice(-2)];
// The AI SDK's own client takes text only between these two events.
const FRAMES = [start, { type: 'text-start', id: '0' }, ...deltas, { type: 'text-end', id: '0' }, ...end].map((event) =>
  frame(encoder, event),
);
const textUpTo = (count) => deltas.slice(0, count).reduce((text, { delta }) => text + delta, '');
// Two frames come before the first delta.
const AFTER_TABLE = 2 + deltas.findIndex((_, count) => textUpTo(count).includes('Changing'));

/** The frames of an answer that is one `forecast` block, and of the rest of that block. */
const FORECAST = [
  [{ type: 'text-start' }, { type: 'text-delta', delta: '```outkit\n{"component":"forecast","props":{"city":"Oslo",' }],
  [{ type: 'text-delta', delta: '"degrees":12}}\n```' }, { type: 'text-end' }, { type: 'finish' }],
].map((events) => events.map((event) => frame(encoder, { ...event, id: 'text' })));

/** Each answer that waits for `finish()`, in its two halves. */
const HELD_ANSWERS = {
  '/api/stream': [FRAMES.slice(0, AFTER_TABLE), FRAMES.slice(AFTER_TABLE)],
  '/api/chat': FORECAST,
};

const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };

const BLOCK_EVENTS = [
  { type: 'meta', design: { '--outkit-primary': 'rgb(1, 2, 3)' } },
  { c: 'alert', p: { message: 'Backups are off.' } },
];

const PLANS_BY_NAME = ['Dedicated', 'Scale', 'Starter', 'Team'];

/** A blank page. An error or a warning that is still in `complaints` when the test ends fails it. */
export async function openQuietPage(context, complaints = []) {
  const page = await visit(context, 'about:blank');
  page.on('console', (message) => {
    const isComplaint = ['error', 'warning'].includes(message.type());
    if (isComplaint && !message.text().startsWith('Lit is in dev mode')) complaints.push(message.text());
  });
  context.after(() => assert.deepEqual(complaints, []));
  return page;
}

/** `/api/stream` waits after the answer's table until `finish()`, and `/api/chat` in the middle of its block. */
export async function openApp(context, folder, path = '/') {
  const gate = new EventEmitter();
  // Closing the server fails what the page is still loading, which is no fault of the page.
  context.after(() => page.removeAllListeners('console'));
  const origin = await serve(context, async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    if (pathname.startsWith('/api/')) response.writeHead(200, { 'content-type': 'text/event-stream' });
    if (pathname === '/api/blocks')
      return response.end([...BLOCK_EVENTS, '[DONE]'].map((event) => frame(encoder, event)).join(''));
    if (pathname in HELD_ANSWERS) {
      const [first, rest] = HELD_ANSWERS[pathname];
      response.on('close', () => gate.emit('close'));
      for (const text of first) response.write(text);
      await once(gate, 'finish');
      return response.end(rest.join(''));
    }
    const body = await readFile(join(folder, pathname.replace(/\/$/, '/index.html'))).catch(() => {});
    const type = TYPES[extname(pathname)] ?? 'text/html';
    response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body);
  });
  const complaints = [];
  const page = await openQuietPage(context, complaints);
  await page.goto(origin + path);
  return { page, complaints, finish: () => gate.emit('finish'), whenClosed: () => once(gate, 'close') };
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

/** For a page whose chat shows a `forecast` with a component that takes its unit from the framework's context. */
export async function assertViewWorks({ page, finish }) {
  const chat = page.locator('outkit-chat');
  await chat.getByRole('textbox').fill('Will it rain?');
  await chat.getByRole('textbox').press('Enter');
  await chat.getByRole('checkbox', { name: 'Oslo: °C' }).check();
  finish();
  await chat.getByRole('checkbox', { name: 'Oslo: 12 °C', checked: true }).waitFor();
  await page.getByRole('button', { name: 'Spell out' }).click();
  await chat.getByRole('checkbox', { name: 'Oslo: 12 degrees', checked: true }).waitFor();
  assert.equal(await chat.locator('.forecast').evaluate((label) => getComputedStyle(label).color), 'rgb(0, 128, 128)');

  // The kit takes the container out of the page, but only the framework empties it.
  const container = await chat.locator('[data-view=forecast]').elementHandle();
  await chat.evaluate((element) => element.clear());
  await page.waitForFunction((element) => !element.isConnected && !element.firstElementChild, container);
}

/** For a page that gives each message of the AI SDK's own state to a renderer. */
export async function assertMessageWorks({ page, finish }) {
  await page.getByRole('button', { name: 'Ask' }).click();
  await sortWhileStreaming(page.locator('outkit-renderer.assistant'), finish);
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
