// One production build of the Next.js example, served by `next start`.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { after, describe, test } from 'node:test';
import { serve } from '../support/serve.js';
import { openQuietPage } from './support/app.js';
import { installApp } from './support/project.js';

const NO_TELEMETRY = { NEXT_TELEMETRY_DISABLED: '1' };

const project = installApp('demo/examples/next');
// The build also checks the app's types.
project.run('npm', ['run', 'build'], NO_TELEMETRY);

const server = spawn(process.execPath, ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1', '-p', '0'], {
  cwd: project.folder,
  env: { ...process.env, ...NO_TELEMETRY, NO_COLOR: '1' },
  stdio: ['ignore', 'pipe', 'inherit'],
});
after(() => server.kill('SIGKILL'));

const app = await new Promise((resolve, reject) => {
  let output = '';
  server.stdout.on('data', (text) => {
    output += text;
    if (output.includes('Ready')) resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(output)[0]);
  });
  server.on('exit', () => reject(new Error(`next start ended early:\n${output}`)));
});

const gate = new EventEmitter();
const finish = () => gate.emit('finish');

/** Stands in front of the app, and holds each answer in the middle of its last sentence until `finish()`. */
const origin = await serve({ after }, async (request, response) => {
  const { url, method, headers } = request;
  const answer = await fetch(app + url, { method, headers, body: method === 'POST' ? await buffer(request) : null });
  response.writeHead(answer.status, { 'content-type': answer.headers.get('content-type') ?? 'text/plain' });
  if (url !== '/api/chat') return response.end(await answer.bytes());
  const [first, rest] = (await answer.text()).split(/^(?=data: .* all day)/m);
  response.write(first);
  await once(gate, 'finish');
  response.end(rest);
});

async function open(context, path) {
  const page = await openQuietPage(context);
  await page.goto(origin + path, { waitUntil: 'networkidle' });
  return page;
}

/** The scripts that the server's HTML for `path` loads, as one text. */
async function scriptsOf(path) {
  const html = await (await fetch(origin + path)).text();
  const sources = Array.from(html.matchAll(/<script src="([^"]+)"/g), ([, source]) => origin + source);
  return (await Promise.all(sources.map(async (source) => (await fetch(source)).text()))).join();
}

describe('Next.js', () => {
  test("a server component's blocks reach the renderer", async (context) => {
    await (await open(context, '/')).getByText('Storms are likely.').waitFor();
  });

  test("the server's HTML already says that the chat is a popup", async () => {
    assert.match(await (await fetch(origin)).text(), /<outkit-chat mode="popup">/);
  });

  test('a hydrated Chat has its props, its handlers and its components', async (context) => {
    const page = await open(context, '/');
    await page.getByRole('button', { name: 'Open the chat' }).click();
    await page.getByRole('button', { name: 'Will it rain?' }).click();
    const forecast = page.getByText('Oslo: 12 °C');
    assert.equal(await forecast.evaluate((element) => getComputedStyle(element).color), 'rgb(0, 128, 128)');
    await page.getByRole('checkbox', { name: 'Boots' }).waitFor();
    await page.locator('output', { hasText: 'streaming' }).waitFor();
    finish();
    await page.locator('output', { hasText: 'ready' }).waitFor();
    await page.locator('strong', { hasText: 'rain all day' }).waitFor();
    assert.equal(await forecast.isVisible(), true);
  });

  test("a message of useChat's grows in place", async (context) => {
    const page = await open(context, '/own-state');
    const answer = page.locator('.assistant');
    await page.getByRole('button', { name: 'Ask' }).click();
    await answer.getByRole('checkbox', { name: 'Boots' }).check();
    const forecast = await answer.getByText('Oslo: 12 °C').elementHandle();
    const before = await answer.evaluateHandle(({ blocks }) => blocks);
    finish();
    await page.locator('.assistant:not([streaming]) strong', { hasText: 'rain all day' }).waitFor();
    const kept = await answer.evaluate(({ blocks }, before) => blocks.map((block, at) => block === before[at]), before);
    assert.deepEqual(kept, [true, true, false]);
    assert.equal(await answer.getByRole('checkbox', { name: 'Boots' }).isChecked(), true);
    assert.equal(await forecast.isVisible(), true);
  });

  test("a message that useChat's stop() cut off ends with no stray marks", async (context) => {
    const page = await open(context, '/own-state');
    await page.getByRole('button', { name: 'Ask' }).click();
    await page.getByText('It will rain').waitFor();
    await page.getByRole('button', { name: 'Stop' }).click();
    const ended = page.locator('.assistant:not([streaming])');
    await ended.evaluate((answer) => answer.flush());
    assert.equal(await ended.getByText('It will').innerText(), 'It will rain');
    finish();
  });

  test('only a page with a Chat loads the chat', async () => {
    assert.equal((await scriptsOf('/')).includes('outkit-composer'), true);
    assert.equal((await scriptsOf('/own-state')).includes('outkit-composer'), false);
  });
});
