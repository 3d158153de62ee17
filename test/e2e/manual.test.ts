// The manual's examples run, and log what their comments say.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { openPage } from '../support/site.js';

/** The other pages have tests of their own. */
const PAGES = ['renderer', 'blocks', 'markdown', 'protocols', 'chat'];

const KIT =
  '<script src="/dist/cdn/outkit.global.js"></script><outkit-renderer></outkit-renderer><outkit-chat></outkit-chat>';

for (const name of PAGES) {
  for (const [index, [, code]] of [
    ...readFileSync(`docs/${name}.md`, 'utf8').matchAll(/^```js\n([^]*?)^```/gm),
  ].entries()) {
    test(`example ${index + 1} of docs/${name}.md`, async (t) => {
      const body = code.replace(/^import (\{.*\}) from .*/gm, 'const $1 = Outkit;');
      const page = await openPage(t, KIT);
      const logged = await page.evaluate(
        `(async (lines = [], console = { log: (...words) => lines.push(words.join(' ')) }) => {\n${body}\nreturn lines; })()`,
      );
      assert.deepEqual(
        logged,
        Array.from(code.matchAll(/console\.log.*; \/\/ (.*)/g), ([, line]) => line),
      );
      for (const [, names, entry] of code.matchAll(/^import \{ (.*) \} from '(.*)'/gm)) {
        const exported = await import(entry);
        assert.deepEqual(
          names.split(', ').filter((each) => !exported[each]),
          [],
        );
      }
    });
  }
}

test('every link in the manual leads to a file, and to a heading in it', () => {
  const pages = [
    'README.md',
    ...readdirSync('docs', { recursive: true })
      .filter((name) => name.endsWith('.md'))
      .map((name) => join('docs', name)),
  ];
  const anchorsOf = (path) =>
    Array.from(readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    [
      ...readFileSync(page, 'utf8')
        .replace(/^(`{3,})[^]*?^\1/gm, '')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ].flatMap(([link, file, anchor]) => {
      const path = file ? join(dirname(page), file) : page;
      return existsSync(path) && (!anchor || anchorsOf(path).includes(anchor)) ? [] : `${page}: ${link}`;
    }),
  );
  assert.deepEqual(broken, []);
});
