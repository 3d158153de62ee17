import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { BlockParser } from '../../../../src/markdown/block/parser.js';
import { check, chunkSizes, cut, markdownSoup } from '../../../support/property.js';

function parse(text, ending = 'whole') {
  const parser = new BlockParser();
  parser.write(text);
  return parser.snapshot(ending);
}

const typesOf = (nodes) => nodes.map(({ type }) => type);
const sourcesOf = (nodes) => nodes.map(({ source }) => source);

test('each kind of block is recognised', () => {
  const text = '# A\n\nb\n\n---\n\n> c\n\n- d\n\n```\ne\n```\n\n| f |\n|-|\n\n[g]: /h\n\n[^i]: j';
  const types = ['heading', 'paragraph', 'rule', 'quote', 'list', 'code', 'table', 'definition', 'footnote'];
  assert.deepEqual(typesOf(parse(text)), types);
});

test('a nested node’s source leaves out the prefixes of the nodes around it', () => {
  assert.equal(parse('> - a\n>   b')[0].children[0].source, '- a\n  b');
});

test('display math is code in the language `math`', () => {
  const [{ info, code }] = parse('$$\nx^2\n$$');
  assert.deepEqual({ info, code }, { info: 'math', code: 'x^2' });
});

for (const [what, text, sources] of [
  ['a marker with nothing after it', 'a\n-', ['a']],
  ['half a fence’s language', '```pyt', []],
  ['half a closing fence', '```\na\n``', ['```\na']],
  ['a line that may be a table’s header', 'a\n| b | c |\n', ['a']],
  ['half a number in a cell', '| a |\n|-|\n| 12', ['| a |\n|-|']],
]) {
  test(`open text holds back ${what}`, () => assert.deepEqual(sourcesOf(parse(text, 'open')), sources));
}

test('a header that was cut off before its delimiter row is a table', () => {
  assert.deepEqual(typesOf(parse('| a | b |', 'cut')), ['table']);
});

test('a very long unfinished line shows whole', () => {
  const line = 'word '.repeat(2000);
  assert.equal(parse(line, 'open')[0].text, line);
});

test('neither chunks nor snapshots on the way change the result', () => {
  check(
    fc.property(markdownSoup, chunkSizes, (text, sizes) => {
      const parser = new BlockParser();
      for (const chunk of cut(text, sizes)) {
        parser.write(chunk);
        for (const ending of ['open', 'cut', 'whole']) parser.snapshot(ending);
      }
      assert.deepEqual(parser.snapshot('whole'), parse(text));
    }),
  );
});

test('a finished node is the same object in later snapshots', () => {
  const parser = new BlockParser();
  parser.write('a\n\nb');
  const [first] = parser.snapshot('open');
  parser.write('c');
  assert.equal(parser.snapshot('open')[0], first);
});
