// The main job, from the built files.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { sampleUnder } from '../support/manual.js';
import { MODULE, openPage, textsOf } from '../support/site.js';
import { sse } from '../support/streams.js';

const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };
const withMarkdown = async (page, markdown) =>
  page
    .locator('outkit-renderer')
    .evaluate((answer, text) => Object.assign(answer, { markdown: text }).flush(), markdown);

test('the README’s example streams into a table that sorts', async (t) => {
  const example = sampleUnder('README.md', 'outkit-elements', 'html');
  const page = await openPage(t, example.replace('node_modules/outkit-elements/', ''));
  await page.getByText('max: 350').waitFor();
  for (let turn = 0; turn < 2; turn++) await page.getByRole('button', { name: 'Price' }).click();
  assert.deepEqual(await textsOf(page.locator('td:nth-child(2)')), ['$1.2k', '$420', '$85', '$19']);
});

test('a table is copied and downloaded with its formulas as text, and code is copied', async (t) => {
  const page = await openPage(t, `${MODULE}<outkit-renderer></outkit-renderer>`, CLIPBOARD);
  await withMarkdown(page, '| a | b |\n|-|-|\n| =1+1 | **x, y** |\n\n```js\nlet a\n```');
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByLabel('Download CSV').click()]);
  assert.equal(await readFile(await download.path(), 'utf8'), '\ufeffa,b\r\n\'=1+1,"x, y"\r\n');
  for (const [block, text] of [
    ['outkit-table', "a\tb\n'=1+1\tx, y"],
    ['outkit-code', 'let a'],
  ]) {
    await page.locator(block).getByLabel('Copy').click();
    await page.locator(block).getByText('Copied').waitFor();
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), text);
  }
});

test('changing src or removing the element aborts the request, and moving it does not', async (t) => {
  const closings = [];
  const endless = (request, response) => {
    closings.push(once(response, 'close'));
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write(sse({ delta: `From ${request.url}` }));
  };
  const page = await openPage(t, `${MODULE}<outkit-renderer src="/endless/1"></outkit-renderer>`, {
    routes: { '/endless': endless },
  });
  const answer = page.locator('outkit-renderer');
  await page.getByText('From /endless/1').waitFor();
  await answer.evaluate((element) => document.body.append(element));
  await answer.evaluate((element) => element.setAttribute('src', '/endless/2'));
  await page.getByText('From /endless/2').waitFor();
  await answer.evaluate((element) => element.remove());
  assert.equal((await Promise.all(closings)).length, 2);
});

test('an answer finishes in a tab that gets no frames, on one request', async (t) => {
  const hide =
    '<script>requestAnimationFrame = () => 1; addEventListener("outkit-state", () => document.dispatchEvent(new Event("visibilitychange")))</script>';
  const page = await openPage(t, `${hide}${MODULE}<outkit-renderer src="/api/stream?speed=2000"></outkit-renderer>`);
  await page.getByText('max: 350').waitFor();
  assert.equal(
    await page.evaluate(
      () => performance.getEntriesByType('resource').filter(({ name }) => name.includes('/api/')).length,
    ),
    1,
  );
});

test('a dropped connection resumes, and one that cannot offers Retry', async (t) => {
  // A busy machine needs time to read the first half. A request that has brought nothing is simply made again.
  const tag = (fault) =>
    `<outkit-renderer id="${fault}" src="/api/stream?speed=2000&linger=5000&fault=${fault}&run=${fault}"></outkit-renderer>`;
  const page = await openPage(t, MODULE + tag('drop') + tag('cut'));
  await page.locator('#drop').getByText('max: 350').waitFor();
  await page.locator('#cut').getByText('The connection failed').waitFor();
  assert.equal(await page.locator('#cut table').count(), 1);
  await page.getByRole('button', { name: 'Retry' }).click();
  await page.locator('#cut:not([streaming])').getByText('max: 350').waitFor();
  const [dropped, cut] = await page
    .locator('outkit-renderer')
    .evaluateAll((answers) => answers.map((answer) => answer.toMarkdown()));
  assert.equal(dropped, cut);
});

test('the auto theme follows the system live, and entry animation follows reduced motion', async (t) => {
  const page = await openPage(t, `${MODULE}<outkit-renderer></outkit-renderer>`);
  const look = () =>
    page.evaluate(async () => {
      const fresh = document.body.appendChild(
        Object.assign(document.createElement('outkit-renderer'), { streaming: true, markdown: 'Hi' }),
      );
      await fresh.updateComplete;
      const surface = document.querySelector('outkit-renderer').shadowRoot.firstElementChild;
      return [getComputedStyle(surface).color, fresh.shadowRoot.getAnimations().length];
    });
  assert.deepEqual(await look(), ['rgb(15, 23, 42)', 1]);
  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
  assert.deepEqual(await look(), ['rgb(230, 235, 243)', 0]);
});

test('Mermaid draws a diagram, and an invalid one or one that would load something shows its source', async (t) => {
  const map =
    '<script type="importmap">{"imports":{"mermaid":"/node_modules/mermaid/dist/mermaid.esm.min.mjs"}}</script>';
  const loaded = [];
  const page = await openPage(t, `${map}${MODULE}<outkit-renderer></outkit-renderer>`, {
    routes: { '/beacon': (request, response) => response.end(String(loaded.push(request.url))) },
  });
  const sources = [
    'graph LR\nA --> B',
    'graph LR\nA -->',
    'graph LR\nA@{ img: "/beacon" }',
    'graph LR\nA["<img src=/beacon>"]',
    'graph LR\nA\nstyle A fill:url(/beacon)',
  ];
  await withMarkdown(page, sources.map((source) => `\`\`\`mermaid\n${source}\n\`\`\``).join('\n'));
  assert.ok(
    await page.getByAltText('Diagram').evaluate(async (image) => (await image.decode(), image.naturalWidth > 0)),
  );
  assert.deepEqual([await textsOf(page.locator('pre:visible')), loaded], [sources.slice(1), []]);
});
