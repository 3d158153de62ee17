import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BlockParser } from '../../../../src/markdown/block/parser.js';
import { parseInline } from '../../../../src/markdown/inline/parser.js';
import { outline } from '../../../support/outline.js';

function blocksOf(text) {
  const parser = new BlockParser();
  parser.write(text);
  return parser.snapshot('whole');
}

const inlineOf = (text) => outline(parseInline(text, { link: (label) => ({ href: `/${label}` }) }).nodes);
const typesOf = (text) => blocksOf(text).map(({ type }) => type);
const cellsOf = (row) => blocksOf(`| a | b |\n|-|-|\n${row}`)[0].rows[0];

test('bold closes after CJK punctuation', () => assert.equal(inlineOf('**注意：**请看'), 'strong(注意：)请看'));

test('bold closes between other punctuation and a letter', () => assert.equal(inlineOf('**a:**b'), 'strong(a:)b'));

test('single tildes strike nothing through', () => assert.equal(inlineOf('~a~ ~~b~~'), '~a~ del(b)'));

test('two numbers in brackets are two links', () => assert.equal(inlineOf('[1][2]'), 'link:/1(1)link:/2(2)'));

test('a number after a word in brackets is its label', () => assert.equal(inlineOf('[a][2]'), 'link:/2(a)'));

test('a markdown fence holds another fence of the same length', () => {
  assert.equal(blocksOf('```md\n```sh\nls\n```\na\n```')[0].code, '```sh\nls\n```\na');
});

test('a fence in any other language does not', () => {
  assert.equal(blocksOf('```txt\n```sh\nls\n```\na')[0].code, '```sh\nls');
});

test('a header with a leading pipe needs no matching delimiter row', () => {
  assert.deepEqual(typesOf('| a | b | c |\n|-|-|'), ['table']);
});

test('prose straight after a table is no row', () => {
  assert.deepEqual(typesOf('| a |\n|-|\n| 1 |\nDone.'), ['table', 'paragraph']);
});

test('a pipe in code stays in its cell', () => assert.deepEqual(cellsOf('| `x | y` | z |'), ['`x | y`', 'z']));

test('lone backticks in two cells do not join them', () => assert.deepEqual(cellsOf('| `x | y` |'), ['`x', 'y`']));

test('a pipe in a formula stays in its cell', () => assert.deepEqual(cellsOf('| $P(A|B)$ | z |'), ['$P(A|B)$', 'z']));

test('surplus cells join the last', () => assert.deepEqual(cellsOf('| x | y | z |'), ['x', 'y | z']));
