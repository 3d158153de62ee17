// The theme on whole pages, with a dark system.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MODULE, openPage } from '../support/site.js';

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
