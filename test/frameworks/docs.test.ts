import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';

/** A line that ends in a link to an app's file and a colon, and the code under it. */
const LISTING = /\]\((\.\.\/\.\.\/(?:test\/frameworks|demo\/examples)\/[^)]+)\):\n\n```\w+\n(.*?)```\n/gs;

for (const framework of ['angular', 'next', 'react', 'svelte', 'vue']) {
  test(`the ${framework} page shows the code of its app`, () => {
    const page = readFileSync(`docs/frameworks/${framework}.md`, 'utf8');
    const listings = [...page.matchAll(LISTING)];
    assert.ok(listings.some(([, path]) => /\/(app|page)\.\w+$/i.test(path)));
    assert.equal(listings.length, page.match(/^```(?!sh)\w+$/gm).length, 'All code on the page comes from the app.');
    for (const [, path, code] of listings) assert.equal(code, readFileSync(join('docs/frameworks', path), 'utf8'));
  });
}
