// The site's static build, under a nested path of a server that has nothing but its files.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { RECORDINGS } from '../../demo/front/recordings.js';
import { DEMOS } from '../../demo/pages.js';
import { BUILT_IN_BLOCKS } from '../../src/blocks/built-in.js';
import { textsOf } from '../support/site.js';
import { FILES, fileText, openSite, PAGES, ROOT, settled } from '../support/static-site.js';

const PHONE = { viewport: { width: 360, height: 740 } };
const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };
const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const LISTED = Array.from(
  readFileSync('docs/README.md', 'utf8').matchAll(/^- \[.*?\]\((\w.*?)\.md\)/gm),
  ([, name]) => `docs/${name}`,
);

const clipboardOf = (page) => page.evaluate(() => navigator.clipboard.readText());
const overflowOf = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

describe('every page', () => {
  test('loads with no failed request, and does not scroll sideways at 360 px', async (t) => {
    const tooWide = [];
    // Both tabs take their next page from one iterator.
    const paths = PAGES.values();
    async function browse() {
      const { page, failures } = await openSite(t, 'docs/index.html', PHONE);
      for (const path of paths) {
        await page.goto(ROOT + path);
        await settled(page);
        if ((await overflowOf(page)) > 0) tooWide.push(path);
      }
      return failures;
    }
    assert.deepEqual((await Promise.all([browse(), browse()])).flat(), []);
    assert.deepEqual(tooWide, []);
  });

  test('links only to files and anchors that exist', async () => {
    const texts = new Map(await Promise.all(PAGES.map(async (path) => [path, await fileText(path)])));
    const isDead = (url) => {
      const [path, anchor] = decodeURI(url).slice(ROOT.length).split('#');
      // The playground's script reads its hash.
      return (
        !FILES.includes(path) || (anchor && path !== 'playground.html' && !texts.get(path).includes(` id="${anchor}"`))
      );
    };
    const links = [...texts].flatMap(([path, text]) =>
      Array.from(text.matchAll(/<(?:a|img)\s[^>]*?(?:href|src)="(?![a-z]+:)([^"]*)"/g), ([, href]) => [path, href]),
    );
    const found = JSON.parse(await fileText('search.json')).map(({ path }) => ['search.json', path]);
    assert.ok(links.length > PAGES.length && found.length > PAGES.length);
    assert.deepEqual(
      [...links, ...found].filter(([path, href]) => isDead(new URL(href, ROOT + path).href)),
      [],
    );
  });

  test('of the manual, of the blocks and of the demos is built', () => {
    const expected = [...LISTED, ...BUILT_IN_BLOCKS.map(({ name }) => `blocks/${name}`)].map((name) => `${name}.html`);
    assert.deepEqual(
      [...expected, ...DEMOS.map(({ path }) => path)].filter((path) => !PAGES.includes(path)),
      [],
    );
  });
});

for (const [colorScheme, size] of [
  ['light', {}],
  ['dark', PHONE],
]) {
  test(`axe finds nothing on any kind of page, in the ${colorScheme} theme`, async (t) => {
    const { page } = await openSite(t, '', { colorScheme, ...size });
    const violations = [];
    const audit = async () => {
      await settled(page);
      // The kit's elements have tests of their own.
      const result = await page.evaluate(
        `${AXE}; axe.run({ exclude: ['outkit-renderer', 'outkit-chat', '.sidebar li + li'] }, { resultTypes: ['violations'] })`,
      );
      violations.push(...result.violations.map(({ id, nodes }) => `${page.url()}: ${id} at ${nodes[0].target}`));
    };
    for (const path of [
      '',
      'docs/index.html',
      'docs/get-started.html',
      'blocks/stats.html',
      ...DEMOS.map((demo) => demo.path),
    ]) {
      await page.goto(ROOT + path);
      await audit();
    }
    await page.keyboard.press('Control+k');
    await page.keyboard.type('popup');
    await page.locator('#results').waitFor();
    await audit();
    assert.deepEqual(violations, []);
  });
}

describe('the front page', () => {
  test('shows each recorded stream as its text, as its bytes and as blocks', async (t) => {
    const { page } = await openSite(t, '');
    const shown = [];
    for (const { label, answer, path } of RECORDINGS) {
      await page.getByRole('button', { name: label, exact: true }).click();
      await page.waitForFunction(
        (text) => document.querySelector('.replay:not(.playing) .raw-text')?.textContent === text,
        answer,
      );
      assert.equal(await page.locator('.wire').textContent(), await fileText(path));
      shown.push(
        await page
          .locator('.replay outkit-renderer')
          .evaluate(({ blocks }) => blocks.map(({ component }) => component).join()),
      );
    }
    assert.deepEqual(shown, ['text,stats,table,alert', 'steps,alert', 'text,chart']);
  });

  for (const [address, label, value] of [
    ['?protocol=anthropic&sample=report', 'Protocol', 'anthropic'],
    ['#paste', 'Captured stream', ''],
  ]) {
    test(`hands ${address} on to the playground`, async (t) => {
      const { page } = await openSite(t, address);
      assert.equal(await page.getByLabel(label, { exact: true }).inputValue(), value);
    });
  }
});

describe('with no server', () => {
  test('the playground streams, and resumes after a dropped connection', async (t) => {
    const { page, failures } = await openSite(t, 'playground.html?fault=drop&speed=500');
    await page.locator('outkit-renderer').getByText('max: 350').waitFor();
    await page.getByRole('button', { name: 'Events' }).click();
    await page.getByText(/resumed after event \d+/).waitFor();
    assert.deepEqual(failures, []);
  });

  test('the chat calls a tool, asks for an approval, and goes on', async (t) => {
    const { page, failures } = await openSite(t, 'chat.html');
    await page.getByRole('button', { name: 'Plan a hike for the weekend' }).click();
    await page.getByRole('button', { name: 'Approve' }).click();
    await page.locator('outkit-renderer').getByText('Your seat is').waitFor();
    assert.deepEqual(failures, []);
  });
});

describe('a block’s page', () => {
  test('follows its JSON, keeps the block while the JSON is broken, and resets', async (t) => {
    const { page } = await openSite(t, 'blocks/stats.html');
    const [editor, block] = [page.getByLabel('JSON of the block'), page.locator('outkit-stats')];
    await editor.fill((await editor.inputValue()).replace('Revenue', 'Turnover'));
    await block.getByText('Turnover').waitFor();
    await editor.press('{');
    await page.locator('output', { hasText: 'JSON' }).waitFor();
    assert.ok(await block.getByText('Turnover').isVisible());
    await page.getByRole('button', { name: 'Reset' }).click();
    await block.getByText('Revenue').waitFor();
  });

  test('lists the props of its schema, and those of its element', async () => {
    assert.match(await fileText('blocks/stats.md'), /\| `items\[\]\.label` \| `string` \| Yes \|[^]*\| `streaming` /);
  });
});

describe('the manual', () => {
  test('can be read and left through the menu with no script', async (t) => {
    const { page } = await openSite(t, 'docs/chat.html', { ...PHONE, javaScriptEnabled: false });
    assert.match(await page.locator('main pre').first().innerText(), /<outkit-chat/);
    await page.getByRole('button', { name: 'Menu', exact: true }).click();
    await page.getByRole('link', { name: 'Theming' }).first().click();
    await page.getByRole('heading', { level: 1, name: 'Theming' }).waitFor();
  });

  test('has the order of docs/README.md, in its sidebar and in Next', async (t) => {
    const { page } = await openSite(t, `${LISTED[0]}.html`);
    const links = await page.locator('.sidebar li a').evaluateAll((all) => all.map(({ href }) => href));
    const expected = LISTED.map((name) => `${ROOT}${name}.html`);
    assert.deepEqual(
      links.filter((href) => href.startsWith(`${ROOT}docs/`)),
      expected,
    );
    await page.locator('[rel=next]').click();
    await page.waitForURL(expected[1]);
  });

  test('marks the section in view in its table of contents', async (t) => {
    const { page } = await openSite(t, 'docs/backends.html', { viewport: { width: 1440, height: 800 } });
    const link = page.locator('.contents > div a').nth(3);
    await link.click();
    await link.and(page.locator('[aria-current]')).waitFor();
  });

  test('copies a sample, and the page as markdown', async (t) => {
    const { page } = await openSite(t, 'docs/chat.html', CLIPBOARD);
    const markdown = readFileSync('docs/chat.md', 'utf8');
    for (const [button, text] of [
      [page.locator('.sample .copy').first(), /^```.*\n([^]*?)\n```/m.exec(markdown)[1]],
      [page.locator('.article-bar .copy'), markdown],
    ]) {
      await button.click();
      await button.getByText('Copied').waitFor();
      assert.equal(await clipboardOf(page), text);
    }
  });

  test('is in llms.txt, whose links lead to markdown, and whole in llms-full.txt', async () => {
    const linked = Array.from((await fileText('llms.txt')).matchAll(/^- \[.*?\]\((.*?)\)/gm), ([, path]) => path);
    assert.deepEqual(
      linked.filter((path) => !FILES.includes(path)),
      [],
    );
    const fullText = await fileText('llms-full.txt');
    const isLeftOut = (path) => !linked.includes(path) || !fullText.includes(readFileSync(path, 'utf8').trim());
    assert.deepEqual(LISTED.map((name) => `${name}.md`).filter(isLeftOut), []);
  });
});

describe('by keyboard', () => {
  test('the first Tab offers to skip the navigation', async (t) => {
    const { page } = await openSite(t, 'blocks/file.html');
    for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
    assert.deepEqual(await textsOf(page.locator('main :focus')), ['Markdown']);
  });

  test('the search opens on a slash, and Enter goes to the chosen result', async (t) => {
    const { page } = await openSite(t, 'docs/frameworks/vue.html');
    await page.keyboard.press('/');
    await page.keyboard.type('storage-key');
    const second = page.getByRole('option').nth(1);
    const address = await second.getAttribute('href');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.waitForURL(address);
    assert.match(await page.locator('main').innerText(), /storage-key/);
  });

  test('the search puts the page that a word names first, and says when nothing matches', async (t) => {
    const { page } = await openSite(t, 'docs/index.html');
    await page.getByRole('button', { name: 'Search' }).press('Enter');
    await page.getByRole('combobox').fill('what is svelte');
    assert.match(await page.getByRole('option').first().getAttribute('href'), /frameworks\/svelte\.html/);
    await page.getByRole('combobox').fill('<zzyzx> (');
    await page.getByText('Nothing matches “<zzyzx> (”.').waitFor();
    await page.keyboard.press('Escape');
    assert.equal(await page.locator(':focus').getAttribute('aria-label'), 'Search');
  });

  test('a slash in the chat’s box is only a slash', async (t) => {
    const { page } = await openSite(t, 'chat.html');
    await page.getByPlaceholder('Ask anything').pressSequentially('a/b');
    assert.equal(await page.getByPlaceholder('Ask anything').inputValue(), 'a/b');
  });

  test('the theme that is chosen holds on the next page, and the blocks follow it', async (t) => {
    const { page } = await openSite(t, 'docs/index.html');
    await page.getByRole('button', { name: 'Dark theme' }).press('Enter');
    await page.goto(`${ROOT}blocks/stats.html`);
    assert.equal(
      await page
        .locator('.surface')
        .first()
        .evaluate((box) => getComputedStyle(box).colorScheme),
      'dark',
    );
  });
});
