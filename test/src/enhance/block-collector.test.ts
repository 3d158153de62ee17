import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { enhance } from '../../../src/enhance/enhance.js';
import { createEnhancer } from '../../../src/enhance/enhancer.js';
import { BlockParser } from '../../../src/markdown/block/parser.js';
import { getParsedText } from '../../../src/markdown/parsed-text.js';
import { check, chunkSizes, cut, markdownSoup } from '../../support/property.js';

/** A node's `source` and `gap` never show. */
const whatShows = (nodes) =>
  JSON.stringify(nodes, (key, value) => (['source', 'gap'].includes(key) ? undefined : value));

function assertNodesMatchText(blocks) {
  for (const { props } of blocks) {
    const parsed = getParsedText(props);
    if (!parsed) continue;
    const parser = new BlockParser();
    parser.write(props.content);
    assert.equal(whatShows(parsed.nodes), whatShows(parser.snapshot('whole')));
  }
}

test('a text block comes with its nodes', () => {
  const { nodes } = getParsedText(enhance('# A\n\nb')[0].props);
  assert.deepEqual(
    nodes.map(({ type }) => type),
    ['heading', 'paragraph'],
  );
});

test('its props hold nothing but its content', () => {
  assert.deepEqual(Reflect.ownKeys(enhance('a')[0].props), ['content']);
});

for (const [what, text] of [
  ['the plain part of a task list', '1. [x] a\n2. b'],
  ['two lists around an empty block fence', '- a\n```outkit\n```\n- b'],
  ['an indented marker under a link definition', '[a]: /x\n    - b'],
  ['a nested fence that never closes', '- ```\n  a\n\n'],
]) {
  test(`no wrong nodes are handed on for ${what}`, () => assertNodesMatchText(enhance(text)));
}

test('the nodes that a stream ends with are those of a parse of the block’s text', () => {
  check(
    fc.property(markdownSoup, chunkSizes, (text, sizes) => {
      const enhancer = createEnhancer();
      for (const chunk of cut(text, sizes)) {
        enhancer.write(chunk);
        enhancer.blocks('open');
      }
      assertNodesMatchText(enhancer.blocks('whole'));
    }),
    1000,
  );
});
