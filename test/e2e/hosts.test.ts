// Pages that are strict, heavily styled or unusual.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EVERY_BLOCK, MODULE, openPage, showEverything } from '../support/site.js';

const RENDERER = '<outkit-renderer></outkit-renderer>';
const STRICT = {
  'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html",
};

for (const script of [MODULE, '<script src="/dist/cdn/outkit.global.js"></script>']) {
  test(`no violation under a strict policy with ${script}`, async (t) => {
    const routes = {
      '/watch.js':
        'violations = []; addEventListener("securitypolicyviolation", (event) => violations.push(event.violatedDirective + event.sample))',
    };
    const page = await openPage(t, `<script src="/watch.js"></script>${script}${RENDERER}`, {
      headers: STRICT,
      routes,
    });
    await showEverything(page);
    await page.locator('.plot').first().hover();
    await page.getByLabel('Show as a chart').click();
    await page
      .locator('outkit-renderer')
      .evaluate((answer) =>
        Object.assign(answer, { design: { '--outkit-radius': '0' }, markdown: '&hearts;' }).flush(),
      );
    await page.getByText('♥').waitFor();
    await page.evaluate(() =>
      document.body.append(Object.assign(document.createElement('outkit-chat'), { api: '/api/stream?speed=2000' })),
    );
    await page.getByRole('textbox').fill('- [ ] Echo');
    await page.keyboard.press('Enter');
    await page.getByLabel('Good answer').waitFor();
    assert.deepEqual(await page.evaluate('violations'), []);
  });
}

/** The size and look of every heading, cell, control and box. */
function lookOf(scope) {
  return scope
    .locator('outkit-renderer')
    .locator('h3, p, th, td, button, input, .frame')
    .evaluateAll((nodes) =>
      nodes.map((node) => {
        const style = getComputedStyle(node);
        const names =
          'color fontSize fontFamily fontWeight lineHeight letterSpacing wordSpacing textShadow cursor width height';
        return [node.localName, ...names.split(' ').map((name) => style[name])].join();
      }),
    );
}

test('it looks the same under any page’s styles, in an iframe and in a shadow root', async (t) => {
  const box = (inside) => `<div style="display: block; width: 600px">${inside}</div>`;
  const link = (path) => `<link rel="stylesheet" href="/node_modules/${path}">`;
  const look = async (body, scopeOf = (page) => page) => {
    const scope = scopeOf(
      await openPage(t, body, {
        routes: { '/frame': `<!doctype html>${MODULE}${box(RENDERER)}` },
        viewport: { width: 800, height: 12_000 },
      }),
    );
    await showEverything(scope);
    return lookOf(scope);
  };
  const plain = await look(MODULE + box(RENDERER));
  for (const styles of [
    link('bootstrap/dist/css/bootstrap.css'),
    link('tailwindcss/preflight.css'),
    '<style>* { all: unset } head, script, style { display: none }</style>',
    '<style>html { font-size: 10px } body { font: italic 9px/3 serif; color: red; text-align: center; letter-spacing: 2px; word-spacing: 9px; text-shadow: 1px 1px red }</style>',
  ]) {
    assert.deepEqual(await look(styles + MODULE + box(RENDERER)), plain, styles);
  }
  assert.deepEqual(await look(MODULE + box(`<template shadowrootmode="open">${RENDERER}</template>`)), plain);
  assert.deepEqual(
    await look('<iframe src="/frame" width="700" height="11000"></iframe>', (page) => page.frameLocator('iframe')),
    plain,
  );
});

test('in print it is light, whole and without buttons', async (t) => {
  const page = await openPage(t, MODULE + RENDERER, { colorScheme: 'dark' });
  const blocks = [
    { c: 'table', p: { rows: Array.from({ length: 200 }, (_, index) => ({ n: index })) } },
    ...EVERY_BLOCK,
  ];
  await page
    .locator('outkit-renderer')
    .evaluate((answer, blocks) => Object.assign(answer, { blocks, theme: 'dark' }).flush(), blocks);
  await page.emulateMedia({ media: 'print' });
  const scroller = page.locator('.scroller').first();
  assert.deepEqual(
    await scroller.evaluate((box) => [getComputedStyle(box).color, box.scrollHeight - box.clientHeight]),
    ['rgb(15, 23, 42)', 0],
  );
  assert.deepEqual(
    [await page.locator('.tool:visible').count(), await page.getByText('winget').isVisible()],
    [0, true],
  );
});

test('with forced colours, states that a background shows have an outline', async (t) => {
  const page = await openPage(t, MODULE + RENDERER, { forcedColors: 'active' });
  await showEverything(page);
  await page.getByLabel('Show as a chart').click();
  await page.locator('.measures').waitFor();
  const outlined = await page
    .locator('.tool[aria-pressed=true], .current > .mark')
    .evaluateAll((nodes) => nodes.map((node) => getComputedStyle(node).outlineStyle));
  assert.deepEqual(outlined, ['solid', 'solid', 'solid']);
});

for (const [name, markup, options] of [
  ['right to left', `<body dir="rtl">${MODULE}${RENDERER}`, { viewport: { width: 360, height: 700 } }],
  ['200% zoom', `<body style="zoom: 2">${MODULE}${RENDERER}`, { viewport: { width: 720, height: 700 } }],
]) {
  test(`at ${name} nothing spills sideways, and a chart reads the point under the pointer`, async (t) => {
    const page = await openPage(t, markup, options);
    await showEverything(page);
    await page.locator('.plot').first().scrollIntoViewIfNeeded();
    await page.locator('rect.column').nth(4).hover();
    assert.match(await page.locator('.tooltip').innerText(), /^May/);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), 0);
  });
}

test('find-in-page and selection reach what is far off screen', async (t) => {
  const page = await openPage(t, `${MODULE}<h1>Top</h1>${RENDERER}<p>End</p>`, { permissions: ['clipboard-read'] });
  const markdown = `First\n\n${'Text\n\n| a |\n|-|\n| 1 |\n\n'.repeat(60)}| b |\n|-|\n${'| row |\n'.repeat(150)}| Needle |\n${'| row |\n'.repeat(150)}\n${'Text\n\n'.repeat(100)}Last`;
  await page
    .locator('outkit-renderer')
    .evaluate((answer, markdown) => Object.assign(answer, { markdown }).flush(), markdown);
  assert.equal(await page.evaluate(() => window.find('Needle')), true);
  // With a selection inside a shadow root, Chromium selects all of that root alone.
  await page.evaluate(() => getSelection().empty());
  await page.keyboard.press('Control+A');
  await page.keyboard.press('Control+C');
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /First[^]*Needle[^]*Last/);
});
