import assert from 'node:assert/strict';
import { toMarkdown } from '../../src/blocks/index.js';
import { enhance } from '../../src/enhance/enhance.js';
import { createEnhancer } from '../../src/enhance/enhancer.js';

const heldBy = ({ props }) => (props?.items ?? []).flatMap((item) => item.blocks ?? []);
const allOf = (blocks) => blocks.flatMap((block) => [block, ...allOf(heldBy(block))]);
const wordsOf = (text) => text.toLowerCase().match(/\p{L}+/gu) ?? [];
const promotedIn = (blocks) =>
  allOf(blocks)
    .filter(({ type, component }) => type === 'component' && component !== 'text')
    .map(({ component }) => component)
    .join(' ');

/** The kinds of the blocks, with those that a block holds in brackets: `text steps(text code)`. */
export function layoutOf(blocks) {
  const kindOf = (block) => (heldBy(block).length ? `${block.component}(${layoutOf(heldBy(block))})` : block.component);
  return blocks.map(kindOf).join(' ');
}

/**
 * The blocks of `text`, after checking what holds for every promotion: `toMarkdown` gives each word back, a stream of
 * single characters ends in the same blocks, and on the way no promotion is undone.
 */
export function checkedBlocks(text) {
  const blocks = enhance(text);
  const kept = new Set(wordsOf(toMarkdown(blocks)));
  assert.deepEqual(
    wordsOf(text.replace(/```outkit[^]*?```/g, '')).filter((word) => !kept.has(word)),
    [],
  );
  const enhancer = createEnhancer();
  let before = '';
  for (const char of text) {
    enhancer.write(char);
    const now = promotedIn(enhancer.blocks('open'));
    assert.ok(now.startsWith(before), `"${before}" became "${now}"`);
    before = now;
  }
  assert.deepEqual(enhancer.blocks('whole'), blocks);
  return blocks;
}

export const checkedLayout = (text) => layoutOf(checkedBlocks(text));
