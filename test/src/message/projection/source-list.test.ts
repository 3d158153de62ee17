import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Projection } from '../../../../src/message/projection/projection.js';
import { kindsOf } from '../../../support/streams.js';

const given = (name, outkit = {}) => ({
  type: 'source-url',
  sourceId: name,
  url: `https://${name}.test/?utm_source=x`,
  title: name,
  providerMetadata: { outkit },
});
const text = (text) => ({ type: 'text', text });
const NUMBERED = 'Calm [1].\n\nSources:\n1. [Winds](https://b.test)\n2. Almanac, 1999';
const blocksOf = (...parts) => new Projection().blocksOf(parts, 'whole');
const titlesOf = (blocks) => blocks.at(-1).props.items.map(({ title }) => title);

test('a written list and the protocol’s sources make one block, where the list stood', () => {
  assert.deepEqual(kindsOf(blocksOf(given('a'), text(`${NUMBERED}\n\nSail well.`))), ['text', 'sources', 'text']);
});

test('the numbers that the model wrote hold, and other sources follow', () => {
  assert.deepEqual(titlesOf(blocksOf(given('a'), given('b'), text(NUMBERED))), ['Winds', 'Almanac, 1999', 'a']);
});

test('a written source gets the protocol’s snippet', () => {
  const [source] = blocksOf(given('b', { snippet: 'West.' }), text(NUMBERED)).at(-1).props.items;
  assert.deepEqual(source, { title: 'Winds', url: 'https://b.test', snippet: 'West.' });
});

test('a written title gets the address of the source that has it', () => {
  const { items } = blocksOf(given('a'), text('Sources:\n[1] a')).at(-1).props;
  assert.deepEqual(items, [{ title: 'a', url: given('a').url }]);
});

test('the protocol’s numbers hold where it has marked the text', () => {
  const blocks = blocksOf(text('It is '), given('a', { cited: true }), given('b'), text(NUMBERED));
  assert.deepEqual(titlesOf(blocks), ['a', 'Winds', 'Almanac, 1999']);
});

test('the protocol’s numbers hold where the model wrote bullets', () => {
  const blocks = blocksOf(given('a'), given('b'), text('Calm [2].\n\nSources:\n- [Winds](https://b.test)'));
  assert.deepEqual(titlesOf(blocks), ['a', 'Winds']);
});

test('the merged block keeps its identity', () => {
  const [projection, parts] = [new Projection(), [given('a'), text(NUMBERED)]];
  assert.equal(projection.blocksOf(parts, 'whole').at(-1), projection.blocksOf(parts, 'whole').at(-1));
});
