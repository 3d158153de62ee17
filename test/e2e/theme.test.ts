// The theme on whole pages: with a dark system, and with the rules that the docs give for a design system.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createServer } from 'vite';
import { sampleUnder } from '../support/manual.js';
import { EVERY_BLOCK, MODULE, openPage, visit } from '../support/site.js';

const schemeOf = (page) =>
  page
    .locator('.surface')
    .first()
    .evaluate((box) => getComputedStyle(box).colorScheme);

for (const [name, style, theme, expected] of [
  ['auto is light on a white page', 'body { background: #fff }', 'auto', 'light'],
  ['auto is light on a page that names that scheme', ':root { color-scheme: light }', 'auto', 'light'],
  ['auto is dark on a page that names both schemes', ':root { color-scheme: light dark }', 'auto', 'dark'],
  ['system is dark on a white page', 'body { background: #fff }', 'system', 'dark'],
]) {
  test(`with a dark system, ${name}`, async (t) => {
    const body = `<style>${style}</style>${MODULE}<outkit-renderer theme="${theme}" markdown="Hi"></outkit-renderer>`;
    assert.equal(await schemeOf(await openPage(t, body, { colorScheme: 'dark' })), expected);
  });
}

const BOOTSTRAP_RULES = sampleUnder('docs/theming.md', 'Bootstrap 5.3', 'css');
const BOOTSTRAP_PAGE = `<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.min.css">
  <style>${BOOTSTRAP_RULES}</style><script src="/node_modules/axe-core/axe.min.js"></script>${MODULE}
  <div class="card"><button class="btn btn-primary">Theirs</button></div><outkit-renderer></outkit-renderer>`;

const stylesOf = (locator, names) =>
  locator.first().evaluate((box, names) => names.map((name) => getComputedStyle(box)[name]), names);

for (const mode of ['light', 'dark']) {
  test(`with the docs' rules it looks like Bootstrap after a switch to ${mode}, and can be read`, async (t) => {
    // Off screen the browser skips blocks' layout, and axe then takes one block for another's background.
    const viewport = { width: 1280, height: 12_000 };
    const page = await openPage(t, BOOTSTRAP_PAGE, { colorScheme: mode === 'dark' ? 'light' : 'dark', viewport });
    await page
      .locator('outkit-renderer')
      .evaluate((answer, blocks) => Object.assign(answer, { blocks }).flush(), EVERY_BLOCK);
    await page.evaluate((mode) => (document.documentElement.dataset.bsTheme = mode), mode);
    for (const [ours, theirs, names] of [
      ['.surface', '.card', ['color', 'backgroundColor', 'fontFamily', 'borderRadius']],
      ['outkit-form .primary', '.btn-primary', ['color', 'backgroundColor', 'borderRadius']],
    ]) {
      assert.deepEqual(await stylesOf(page.locator(ours), names), await stylesOf(page.locator(theirs), names));
    }
    const { violations } = await page.evaluate('axe.run("outkit-renderer", { runOnly: ["color-contrast"] })');
    assert.deepEqual(
      violations.flatMap(({ nodes }) => nodes.map(({ failureSummary }) => failureSummary)),
      [],
    );
  });
}

test('the demo’s theme editor restyles the blocks and the chat, and copies that CSS', async (t) => {
  const demo = await (await createServer({ server: { port: 0 }, logLevel: 'silent' })).listen();
  t.after(() => demo.close());
  const page = await visit(t, `${demo.resolvedUrls.local[0]}theme.html`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await page.getByLabel('Colour', { exact: true }).fill('#ffcc00');
  await page.getByLabel('Radius').fill('2');
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.getByPlaceholder('Ask anything').fill('Hello');
  const looks = ['backgroundColor', 'colorScheme'];
  assert.deepEqual(await stylesOf(page.locator('outkit-chat .send'), looks), ['rgb(255, 204, 0)', 'dark']);
  assert.deepEqual(await stylesOf(page.locator('outkit-form .primary'), ['borderRadius']), ['2px']);
  await page.getByRole('button', { name: 'Copy the CSS' }).click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /primary: #ffcc00;[^]*radius: 2px;/);
});
