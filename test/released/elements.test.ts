import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { after, describe, it } from 'node:test';
import { tokensInEffect, tour, workingNames } from './observe/elements.js';
import { cdnExports } from './observe/exports.js';
import { assertKeepsNames, readFrozen } from './support/frozen.js';
import { startBrowser } from './support/kit.js';

const { declared, stringKeys, toured } = readFrozen('elements');
const { cdn, runtime } = readFrozen('exports');
const everyBlock = readFrozen('saved-blocks')
  .filter(({ name }) => name.startsWith('full:'))
  .flatMap(({ blocks }) => blocks);

const TOKENS = [
  ...['text', 'text-muted', 'bg', 'bg-subtle', 'bg-hover', 'border', 'primary', 'success', 'warning', 'error'],
  ...['font', 'font-mono', 'font-size', 'radius', 'gap', 'padding', 'table-max-height'],
  ...['keyword', 'string', 'number', 'function', 'type', 'comment'].map((name) => `code-${name}`),
  ...[1, 2, 3, 4, 5, 6, 7, 8].map((number) => `chart-${number}`),
].map((name) => `--outkit-${name}`);

const browser = await startBrowser();
after(() => browser.close());
const pages = { module: await browser.open('module'), classic: await browser.open('classic') };

for (const [build, page] of Object.entries(pages)) {
  describe(`the CDN's ${build} script`, () => {
    it('keeps its exports', async () => assertKeepsNames(await cdnExports(page, build), cdn[build]));

    for (const [tag, released] of Object.entries(declared)) {
      it(`gives <${tag}> its attributes and members`, { timeout: 20_000 }, async () => {
        const { attributes, members } = await workingNames(page, tag, released);
        assertKeepsNames(attributes, Object.keys(released.attributes));
        assertKeepsNames(members, released.members);
      });
    }
  });
}

describe("the CDN module's functions", () => {
  it('defineBlock gives a promise, after which the block shows as its element', async () => {
    const page = await browser.open();
    const isPromise = await page.evaluate(async () => {
      const { defineBlock } = await import('/dist/cdn/outkit.js');
      customElements.define('my-badge', class extends HTMLElement {});
      const defined = defineBlock({
        name: 'badge',
        tag: 'my-badge',
        description: 'A badge.',
        schema: { type: 'object', properties: { label: { type: 'string' } } },
      });
      await defined;
      await window.helpers.add('outkit-renderer', { blocks: [{ c: 'badge', p: { label: 'New' } }] });
      return defined instanceof Promise;
    });
    assert.ok(isPromise);
    assert.equal(await page.locator('my-badge').evaluate(({ label }) => label), 'New');
  });

  it('loadCatalog resolves to the exports of outkit-elements/catalog', async () => {
    const { names, prompt } = await pages.module.evaluate(async () => {
      const catalog = await (await import('/dist/cdn/outkit.js')).loadCatalog();
      return { names: Object.keys(catalog), prompt: catalog.catalogPrompt() };
    });
    assertKeepsNames(names, runtime['outkit-elements/catalog']);
    assert.match(prompt, /timeline/);
  });

  it('load registers elements by tag', async () => {
    const page = await browser.open();
    const tags = Object.keys(declared);
    const registered = await page.evaluate(async (tags) => {
      await (await import('/dist/cdn/outkit.js')).load(...tags);
      return tags.filter((tag) => customElements.get(tag));
    }, tags);
    assertKeepsNames(registered, tags);
  });
});

describe('the released elements', () => {
  it('have their parts, slots, events and words when a reader uses them', async () => {
    assertKeepsNames(await tour(await browser.open(), everyBlock, stringKeys), toured);
  });

  it('are in the manifest with their attributes, members, events, slots and parts', () => {
    const { modules } = createRequire(import.meta.url)('outkit-elements/custom-elements.json');
    const lines = modules
      .flatMap(({ declarations }) => declarations)
      .flatMap((element) =>
        Object.keys(declared['outkit-chat']).flatMap((kind) =>
          (element[kind] ?? []).map(({ name }) => `${element.tagName} ${kind} ${name}`),
        ),
      );
    for (const [tag, { attributes, ...lists }] of Object.entries(declared)) {
      for (const [kind, names] of Object.entries({ ...lists, attributes: Object.keys(attributes) })) {
        assertKeepsNames(
          lines,
          names.map((name) => `${tag} ${kind} ${name}`),
        );
      }
    }
  });

  for (const [theme, suffix] of [
    ['light', ''],
    ['dark', '-dark'],
  ]) {
    it(`change their look with each token of the ${theme} theme, and not with a made-up one`, async () => {
      const tokens = TOKENS.map((token) => token + suffix);
      assert.deepEqual(await tokensInEffect(pages.module, everyBlock, theme, [...tokens, '--outkit-made-up']), tokens);
    });
  }
});
