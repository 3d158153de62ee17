// How the site's search ranks and quotes, and which anchors and links its pages get.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { excerptOf, rank } from '../../demo/shell/ranking.js';
import { sectionHtml } from '../../demo/site/markdown.js';
import { sectionsOf } from '../../demo/site/outline.js';

const ENTRIES = [
  { path: 'mention', page: 'React', heading: '', text: 'Set the theme, and the text-path of your stream.' },
  { path: 'row', page: 'Elements', heading: 'theme', text: 'Light or dark.', isRow: true },
  { path: 'page', page: 'Theming', heading: '', text: 'Match your brand.' },
  { path: 'function', page: 'Functions', heading: 'createStream', text: 'Reads an answer.' },
];
const found = (query) => rank(ENTRIES, query).map(({ path }) => path);

test('a page comes before a property of that name, and that before a mention', () => {
  assert.deepEqual(found('theme'), ['page', 'row', 'mention']);
});

test('a property’s name finds its attribute', () => assert.deepEqual(found('textPath'), ['mention']));

test('a word is found inside a name, but not inside another word', () => {
  assert.deepEqual(found('stream'), ['function', 'mention']);
  assert.deepEqual(found('ream'), []);
});

test('every word must be there, apart from those that only make a question', () => {
  assert.deepEqual(found('how do I match my brand'), ['page']);
  assert.deepEqual(found('brand stream'), []);
});

test('signs alone find nothing', () => assert.deepEqual(found('(.*['), []));

test('an excerpt starts shortly before the match', () => {
  assert.match(excerptOf(`${'word '.repeat(100)}needle`, 'needle'), /^…(word ){1,7}needle$/);
});

test('headings get the anchors that GitHub gives them', () => {
  const ids = sectionsOf('# A\n\n## `<outkit-chat>`\n\n## Why? Über_all\n\n## A').map(({ id }) => id);
  assert.deepEqual(ids, ['a', 'outkit-chat', 'why-über_all', 'a-1']);
});

test('a link leads to the site’s page, and one to a file that the site lacks becomes its words', async () => {
  const [section] = sectionsOf('# Vue\n\n[Chat](../chat.md#popup) and [code](../../src/a.ts)');
  const place = { source: 'docs/frameworks/vue.md', routes: new Map([['docs/chat.md', 'docs/chat.html']]) };
  assert.match((await sectionHtml(section, place)).text, /<p><a href="..\/chat.html#popup">Chat<\/a> and code<\/p>/);
});
