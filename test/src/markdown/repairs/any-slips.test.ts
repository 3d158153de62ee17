// The repairs together, on random mixes of the slips that they mend.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { BlockParser } from '../../../../src/markdown/block/parser.js';
import { parseInline } from '../../../../src/markdown/inline/parser.js';
import { InlineStream } from '../../../../src/markdown/inline/stream.js';
import { check, chunkSizes, cut, markdownSoup } from '../../../support/property.js';

const LINES = [
  ...[
    '',
    '',
    'kiwi',
    'kiwi:',
    '#kiwi',
    '1. kiwi',
    '2. kiwi',
    '2024. kiwi',
    '- kiwi',
    '• kiwi',
    '– kiwi',
    '> kiwi',
    '───',
    '====',
  ],
  ...['| kiwi | b |', '|---|---|', '|--|', '| : | - |', 'a | kiwi', '| `a|kiwi` | $|x|$ |', '| a | b | kiwi |'],
  ...[
    '```',
    '```js',
    '````md',
    '```sh kiwi -v',
    'kiwi: ```js',
    'kiwi()```',
    '``` and kiwi too',
    '# kiwi',
    '$$',
    '\\[',
    '\\]',
    '- kiwi $$',
  ],
  ...['<ul><li>kiwi</li></ul>', '<p>kiwi</p>', '<details><summary>kiwi</summary>', '</details>', 'kiwi </details>'],
];
const indent = fc.constantFrom('', '', '', ' ', '  ', '    ', '\t', '\u3000', '> ');
const slips = fc
  .array(fc.tuple(indent, fc.constantFrom(...LINES)), { maxLength: 12, size: 'max' })
  .map((lines) => lines.map((line) => line.join('')).join('\n'));

function parse(pieces) {
  const parser = new BlockParser();
  for (const piece of pieces) {
    parser.write(piece);
    parser.snapshot('open');
  }
  return parser.snapshot('whole');
}

const kiwisIn = (text) => text.split('kiwi').length - 1;
/** A node's `source` never shows. */
const whatShows = (nodes) => JSON.stringify(nodes, (key, value) => (key === 'source' ? undefined : value));

test('the repairs give the same nodes however the text is cut', () =>
  check(fc.property(slips, chunkSizes, (text, sizes) => assert.deepEqual(parse(cut(text, sizes)), parse([text])))));

test('no repair loses or repeats a word', () =>
  check(
    fc.property(slips, (text) => assert.equal(kiwisIn(whatShows(parse([text]))), kiwisIn(text))),
    500,
  ));

test('a short paragraph reads the same in a stream as at once', () =>
  check(
    fc.property(markdownSoup, chunkSizes, (text, sizes) => {
      const stream = new InlineStream({});
      let sofar = '';
      for (const piece of cut(text, sizes)) stream.parse((sofar += piece));
      assert.deepEqual(stream.parse(text, 'whole'), parseInline(text).nodes);
    }),
  ));

test('an HTML list inside an image that is still arriving shows nothing of either', () => {
  assert.deepEqual(parseInline('a ![<ul><li>b', {}, 'open').nodes, parseInline('a ![b', {}, 'open').nodes);
});

for (const [where, code] of [
  ['a quote', '> ```sh\n> ls'],
  ['indented code', '    ls'],
]) {
  test(`a line that leaves ${where} is repaired as text`, () => {
    assert.equal(parse([`${code}\nThen run: \`\`\`js\ngo()\n`]).at(-1).code, 'go()');
  });
}

test('the end of a very long row shows once its line is whole', () => {
  const parser = new BlockParser();
  parser.write(`| a | b |\n|-|-|\n| ${'word '.repeat(2000)}| kiwi |`);
  assert.equal(kiwisIn(whatShows(parser.snapshot('open'))), 0);
  parser.write('\n');
  assert.equal(parser.snapshot('open')[0].rows[0][1], 'kiwi');
});
