// The built package as a user has it: installed in a project that has no AI SDK.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { after, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { launchOptions } from '../../scripts/find-chrome.js';
import { folderWith } from '../src/cli/support/command.ts';
import { alias, FROM_SOURCE } from '../src/server/support/aliases.ts';
import { serve } from '../src/server/support/http.ts';
import { LOOPBACK_URL, start } from '../src/server/support/process.ts';
import { loadRecipe, RECIPES } from '../src/server/support/recipe-cases.ts';
import { standIn, TABLE, tokens } from '../src/server/support/stand-in.ts';

alias(FROM_SOURCE);
const browser = await chromium.launch(launchOptions());
after(() => browser.close());

const cwd = folderWith({ after }, { 'package.json': '{"type":"module"}' });
const installed = join(cwd, 'node_modules/outkit-elements');
for (const path of ['package.json', 'dist']) cpSync(path, join(installed, path), { recursive: true });
const OUTKIT = join(installed, 'dist/src/cli/main.js');

const outkit = (args, input?) =>
  spawnSync(process.execPath, [OUTKIT, ...args], { cwd, input, encoding: 'utf8', maxBuffer: 2 ** 24 });

async function open(t, url) {
  const page = await browser.newPage();
  t.after(() => page.close());
  const [errors, requests] = [[], []];
  page.on('pageerror', (error) => errors.push(error)).on('request', (request) => requests.push(request.url()));
  await page.goto(url);
  return { page, errors, requests };
}

async function openRendered(t, input) {
  const { stdout, status } = outkit(['render'], input);
  writeFileSync(join(cwd, 'answer.html'), stdout);
  return { status, ...(await open(t, pathToFileURL(join(cwd, 'answer.html')).href)) };
}

async function assertChats(t, url) {
  const { page, errors } = await open(t, url);
  assert.ok(await page.evaluate(() => !!customElements.get('outkit-chat')), 'The script must define <outkit-chat>.');
  await page.locator('outkit-chat textarea').fill('Prices?');
  await page.keyboard.press('Enter');
  await page.locator('outkit-table').getByText('Stove').waitFor();
  assert.deepEqual(errors, []);
}

it('render makes one file that is interactive offline, and in which text stays text', async (t) => {
  const markup = '</script><script>document.title = "ran"</script>';
  const { page, errors, requests, status } = await openRendered(t, `# Shop\n\nType ${markup}\n\n${TABLE}`);
  await page.getByRole('button', { name: 'Price', exact: true }).click();
  await page.locator('outkit-table tbody tr').first().getByText('Stove').waitFor();
  await page.locator('outkit-text').getByText(markup).waitFor();
  assert.deepEqual([status, await page.title(), errors, requests.length], [0, 'Shop', [], 1]);
});

it('render says in the page that an answer is incomplete', async (t) => {
  const { page, status } = await openRendered(t, 'data: {"choices":[{"delta":{"content":"Half"}}]}\n\n');
  await page.locator('outkit-alert').getByText('cut off').waitFor();
  assert.equal(status, 1);
});

it('serve runs the chat page, says when its port is taken, and ends cleanly', async (t) => {
  const args = ['serve', '--base-url', (await standIn(t, tokens(TABLE))).baseUrl, '--model', 'm', '--port'];
  const env = { OUTKIT_API_KEY: 'sk-end-to-end' };
  const { match: url, child, exited } = await start(t, process.execPath, [OUTKIT, ...args, '0'], LOOPBACK_URL, { env });
  await t.test('a question gets blocks', (t) => assertChats(t, url));
  const second = outkit([...args, new URL(url).port]);
  assert.deepEqual([second.status, /in use.*--port/.test(second.stderr)], [1, true]);
  child.kill('SIGINT');
  assert.deepEqual(await exited, [0, null]);
});

it('init gives a plain project a chat that works', async (t) => {
  assert.equal(outkit(['init']).status, 0);
  const env = { OUTKIT_BASE_URL: (await standIn(t, tokens(TABLE))).baseUrl, OUTKIT_MODEL: 'm', OUTKIT_PORT: '0' };
  const { match: url } = await start(t, process.execPath, ['outkit-server.mjs'], LOOPBACK_URL, { cwd, env });
  await assertChats(t, url);
});

it("the server entry's types check without the types of the AI SDK or Node", () => {
  const source = `import { createEnhanceHandler, type Handler } from 'outkit-elements/server';
    export const handler: Handler = createEnhanceHandler({ timeout: 5 });`;
  writeFileSync(join(cwd, 'route.ts'), source);
  const args = [resolve('node_modules/typescript/bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'route.ts'];
  assert.equal(spawnSync(process.execPath, args, { cwd, encoding: 'utf8' }).stdout, '');
});

it('the server entry bundles for an edge runtime, and runs with only web globals', async (t) => {
  const args = ['--bundle', '--platform=browser', '--format=iife', '--global-name=server', '--log-level=error'];
  const input = "export * from 'outkit-elements/server';";
  const script = execFileSync(resolve('node_modules/.bin/esbuild'), args, { cwd, input, encoding: 'utf8' });
  const { page } = await open(t, 'about:blank');
  await page.addScriptTag({ content: script });
  const { blocks } = await page.evaluate(async (content) => {
    const request = new Request('http://localhost/?stream=false', {
      method: 'POST',
      body: JSON.stringify({ content }),
    });
    return (await globalThis.server.createEnhanceHandler()(request)).json();
  }, TABLE);
  assert.equal(blocks[0].c, 'table');
});

for (const [name, { components }] of Object.entries(RECIPES)) {
  it(`the recipe ${name} renders in a page`, async (t) => {
    t.mock.method(console, 'info', () => {});
    const { POST } = await loadRecipe(t, name);
    const html = () =>
      new Response('<outkit-renderer></outkit-renderer>', { headers: { 'content-type': 'text/html; charset=utf-8' } });
    const { page } = await open(
      t,
      await serve(t, async (request) => (request.method === 'POST' ? POST(request) : html())),
    );
    await page.addScriptTag({ path: 'dist/cdn/outkit.global.js' });
    const tags = await page.locator('outkit-renderer').evaluate(async (renderer) => {
      await renderer.request('/api/chat', { body: { messages: [{ role: 'user', content: 'Hello' }] } });
      await renderer.flush();
      return [...renderer.shadowRoot.querySelectorAll('[nested]')].map(({ localName }) => localName);
    });
    assert.deepEqual(
      tags,
      components.map((component) => `outkit-${component}`),
    );
  });
}
