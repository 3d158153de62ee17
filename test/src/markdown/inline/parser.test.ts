import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseInline, plainText } from '../../../../src/markdown/inline/parser.js';
import { InlineStream } from '../../../../src/markdown/inline/stream.js';
import { outline } from '../../../support/outline.js';

for (const [text, expected] of [
  ['***a** b*', 'em(strong(a) b)'],
  ['snake_case_name', 'snake_case_name'],
  ['`` a`b ``', 'code(a`b)'],
  ['[a](/b "c")', 'link:/b(a)'],
  ['![a *b*](/c)', 'image:/c(a b)'],
  ['(see https://example.com/a_(b)).', '(see link:https://example.com/a_(b)(https://example.com/a_(b))).'],
  ['git@example.com:a/b', 'git@example.com:a/b'],
  ['Yes![^1]', 'Yes!note(1)'],
  ['<kbd>a</kbd> <div>', 'kbd(a) <div>'],
  ['\\* &amp; &#x41; &#0;', '* & A \ufffd'],
  ['$2x + 1$ costs $5 or $6', 'math(2x + 1) costs $5 or $6'],
]) {
  test(`${text} reads as ${expected}`, () => assert.equal(outline(parseInline(text).nodes), expected));
}

for (const [text, expected] of [
  ['a **b', 'a strong(b)'],
  ['a *', 'a '],
  ['a `b', 'a code(b)'],
  ['a [b](/c', 'a b'],
  ['a ![b', 'a '],
  ['a &am', 'a '],
  ['a <su', 'a '],
  ['a $x^', 'a '],
  ['a https://exam', 'a https://exam'],
  ['items[0', 'items[0'],
]) {
  test(`unfinished, "${text}" shows as "${expected}"`, () => {
    assert.equal(outline(parseInline(text, {}, 'open').nodes), expected);
  });
}

test('plain text keeps the words and drops the marks', () => {
  assert.equal(plainText('**a** [b](/c) `d`'), 'a b d');
});

test('a long paragraph that grows gives the nodes of a parse of all of it', () => {
  const text = 'Some **bold words** and `code` in a sentence. '.repeat(60);
  const stream = new InlineStream({});
  for (let length = 1; length < text.length; length += 37) {
    const start = text.slice(0, length);
    assert.deepEqual(stream.parse(start), parseInline(start, {}, 'open').nodes);
  }
});
