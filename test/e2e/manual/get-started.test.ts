// Follows the roads of "Get started" with the page's own files, in a folder where the built package is installed.
import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { createServer } from 'vite';
import { folderWith } from '../../src/cli/support/command.js';
import { LOOPBACK_URL, start } from '../../src/server/support/process.js';
import { standIn, TABLE, tokens } from '../../src/server/support/stand-in.js';
import { filesOf, ROOT, sampleUnder } from '../../support/manual.js';
import { textsOf, visit } from '../../support/site.js';

const PAGE = 'docs/get-started.md';
const FILES = filesOf(PAGE);

const cwd = folderWith({ after }, FILES);
mkdirSync(join(cwd, 'node_modules'));
symlinkSync(ROOT, join(cwd, 'node_modules/outkit-elements'), 'junction');

/** Starts the page's server on a free port in place of 8000, and gives its origin. */
async function startServer(t, code = FILES['server.mjs']): Promise<string> {
  const listening = ".listen(0, '127.0.0.1', function () { console.log(`http://127.0.0.1:${this.address().port}`); });";
  writeFileSync(
    join(cwd, 'server.mjs'),
    code.replace(/\.listen\(8000[^]*/, () => listening),
  );
  return (await start(t, process.execPath, ['server.mjs'], LOOPBACK_URL, { cwd })).match;
}

async function ask(page, awaited: string): Promise<void> {
  await page.locator('outkit-chat textarea').fill('How do I get there?');
  await page.keyboard.press('Enter');
  await page.locator('outkit-chat outkit-renderer').getByText(awaited).waitFor();
}

test('with a script tag, the answer streams into a table that sorts', async (t) => {
  const page = await visit(t, `${await startServer(t)}/answer.html`);
  await page.locator('outkit-alert').getByText('half price').waitFor();
  await page.getByRole('button', { name: 'Price' }).click();
  assert.deepEqual(await textsOf(page.locator('td:first-child')), ['Bus', 'Ferry', 'Train']);
});

test('with a script tag, the chat answers', async (t) => {
  await ask(await visit(t, `${await startServer(t)}/chat.html`), 'half price');
});

test('with a bundler, the answer streams and the chat answers', async (t) => {
  const origin = await startServer(t);
  for (const name of ['index.html', 'main.js']) {
    writeFileSync(join(cwd, name), FILES[name].replaceAll('http://127.0.0.1:8000', origin));
  }
  const resolve = { preserveSymlinks: true };
  const server = { host: '127.0.0.1', port: 0, watch: null };
  const vite = await (
    await createServer({ root: cwd, configFile: false, logLevel: 'silent', resolve, server })
  ).listen();
  t.after(() => vite.close());
  const page = await visit(t, vite.resolvedUrls.local[0]);
  await page.locator('outkit-alert').getByText('half price').waitFor();
  await ask(page, 'half price');
});

test('with the handler in place of the fixed answer, the chat talks to a model', async (t) => {
  const model = await standIn(t, tokens(TABLE));
  const handler = sampleUnder(PAGE, 'With a real model', 'js').replace('http://127.0.0.1:11434/v1', model.baseUrl);
  const origin = await startServer(t, FILES['server.mjs'].replace(/async function chat[^]*?\n}\n/, handler));
  await ask(await visit(t, `${origin}/chat.html`), 'Stove');
});
