// No link in the docs is dead, in a clone or in the installed package. Links to other sites are not fetched.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { test } from 'node:test';
import { headingsOf, PAGES, proseOf } from '../../support/manual.js';

const EVERY_PAGE = [...new Set([...readdirSync('.').filter((name) => name.endsWith('.md')), ...PAGES])];

// Packing would otherwise build again, under the tests that run beside this one.
const env = { ...process.env, OUTKIT_KEEP_BUILD: '1' };
const listing = execSync('npm pack --dry-run --json --ignore-scripts --silent', { env, encoding: 'utf8' });
const PACKED = new Set<string>(JSON.parse(listing.slice(listing.indexOf('[')))[0].files.map(({ path }) => path));

/** The anchors that GitHub gives a page's headings. A repeated heading gets a number. */
function anchorsOf(page: string): string[] {
  const slugs = headingsOf(page).map((title) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const repeats = slugs.slice(0, index).filter((earlier) => earlier === slug).length;
    return repeats ? `${slug}-${repeats}` : slug;
  });
}

/** The links of a page that lead into the project. */
function linksOf(page: string): { target: string; path: string; anchor?: string }[] {
  const text = proseOf(page).replace(/(`+)(?:(?!\1).)+\1/g, '');
  const targets = Array.from(
    text.matchAll(/\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: (\S+)/gm),
    (match) => match[1] ?? match[2],
  );
  return targets
    .filter((target) => !/^[a-z]+:/.test(target))
    .map((target) => {
      const [file, anchor] = target.split('#');
      return { target, path: file ? posix.join(posix.dirname(page), file) : page, anchor };
    });
}

const targetsOf = (links: { target: string }[]): string[] => links.map(({ target }) => target);

for (const page of EVERY_PAGE) {
  test(`each link of ${page} leads to a file, and to a heading in it`, () => {
    const isDead = ({ path, anchor }) => !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
    assert.deepEqual(targetsOf(linksOf(page).filter(isDead)), []);
  });
}

for (const page of EVERY_PAGE.filter((each) => PACKED.has(each))) {
  test(`each link of ${page} leads to a file that is installed with it`, () => {
    const missing = targetsOf(linksOf(page).filter(({ path }) => !PACKED.has(path)));
    assert.deepEqual(missing, [], `Name these by their path, with no link: ${missing.join(', ')}`);
  });
}

test('the package holds the README and the index of the manual', () => {
  assert.ok(PACKED.has('README.md') && PACKED.has('docs/README.md'));
});

test('each path in the repository that the manual names exists', () => {
  const PATH = /`((?:demo|test|scripts)\/[\w./-]+)`/g;
  const paths = PAGES.flatMap((page) => Array.from(proseOf(page).matchAll(PATH), ([, path]) => path));
  assert.deepEqual(
    paths.filter((path) => !existsSync(path)),
    [],
  );
});

test('the index lists every page of the manual', () => {
  const listed = ['README.md', 'docs/README.md', ...linksOf('docs/README.md').map(({ path }) => path)];
  assert.deepEqual(
    PAGES.filter((page) => PACKED.has(page) && !listed.includes(page)),
    [],
  );
});
