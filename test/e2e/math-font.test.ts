// The math font, from the built files.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { MODULE, openPage, site, visit } from '../support/site.js';

const RENDERER = '<outkit-renderer markdown="So $x^2$ it is."></outkit-renderer>';
const FONT_PATH = '/dist/cdn/parts/math-font';

async function fontsOnceTypeset(page) {
  await page.locator('math').waitFor();
  return page.evaluate(() => [...document.fonts].map(({ status }) => status));
}

for (const script of [MODULE, '<script src="/dist/cdn/outkit.global.js"></script>']) {
  test(`the font loads under a strict policy, from ${script}`, async (t) => {
    const page = await openPage(t, script + RENDERER, { headers: { 'content-security-policy': "default-src 'self'" } });
    assert.deepEqual(await fontsOnceTypeset(page), ['loaded']);
  });
}

test('the font loads from the kit’s origin when that is not the page’s', async (t) => {
  const kit = new URL('/dist/cdn/outkit.js', await site(t));
  const refuse = (request, response) => response.writeHead(404).end();
  const page = await openPage(t, `<script type="module" src="${kit}"></script>${RENDERER}`, {
    routes: { '/dist': refuse },
  });
  assert.deepEqual(await fontsOnceTypeset(page), ['loaded']);
});

test('the font is inside the one file that `outkit render` writes', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'outkit-font-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const [answer, file] = [join(folder, 'answer.md'), join(folder, 'answer.html')];
  writeFileSync(answer, 'So $x^2$ it is.');
  execFileSync(process.execPath, ['dist/src/cli/main.js', 'render', answer, '--out', file]);
  assert.deepEqual(await fontsOnceTypeset(await visit(t, pathToFileURL(file).href)), ['loaded']);
});

test('an answer with no formula does not load the font', async (t) => {
  const requests = [];
  const page = await openPage(t, `${MODULE}<outkit-renderer markdown="It costs $3."></outkit-renderer>`, {
    routes: { [FONT_PATH]: (request, response) => response.end(String(requests.push(request.url))) },
  });
  await page.locator('outkit-renderer').evaluate((answer) => answer.flush());
  assert.deepEqual(requests, []);
});

for (const [fault, handle] of [
  ['fails', (request, response) => response.writeHead(500).end()],
  ['never comes', () => {}],
]) {
  test(`a formula shows when the font ${fault}`, async (t) => {
    const page = await openPage(t, MODULE + RENDERER, { routes: { [FONT_PATH]: handle } });
    assert.deepEqual(await fontsOnceTypeset(page), []);
  });
}
