import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { it } from 'node:test';
import { ANY_BLOCK } from '../../../src/blocks/base/schema.js';
import { defineBlock } from '../../../src/blocks/define-block.js';
import { catalogPrompt } from '../../../src/blocks/prompt.js';
import { allDefinitions, hasTrait } from '../../../src/blocks/registry.js';
import { toMarkdown } from '../../../src/blocks/to-markdown.js';
import { expandModelBlock } from '../../../src/core/wire.js';

// Taken before any test imports more of the kit.
const definitionsAtStart = allDefinitions();

it('holds every definition from the start', async () => {
  const folder = new URL('../../../src/blocks/definitions/', import.meta.url);
  const modules = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder).href)));
  const written = modules.flatMap(Object.values).filter((value) => value.tag && value.normalize);
  assert.deepEqual(new Set(definitionsAtStart), new Set(written));
});

it('writes a block in its own markdown form with nothing else imported', () => {
  assert.equal(toMarkdown([{ c: 'stats', p: { items: [{ label: 'Users', value: 40 }] } }]), '- **Users**: 40');
});

const namesWhere = (test) => definitionsAtStart.filter(test).map(({ name }) => name);

it('the wire format refuses from a model exactly the blocks that only a protocol can make', () => {
  assert.deepEqual(
    namesWhere(({ name }) => expandModelBlock({ c: name, p: {} }).component !== name),
    namesWhere(({ fromProtocolOnly }) => fromProtocolOnly),
  );
});

it('a block holds blocks exactly if its schema asks for them', () => {
  assert.deepEqual(
    namesWhere(({ holdsBlocks }) => holdsBlocks),
    namesWhere(({ schema = {} }) => JSON.stringify(schema).includes(ANY_BLOCK.$ref)),
  );
});

it('a replacement keeps the traits of the block before it', () => {
  defineBlock({ name: 'sources', tag: 'my-sources', schema: { type: 'object' } });
  assert.equal(hasTrait('sources', 'staysLast'), true);
});

it('a description does not offer a model what only a protocol can make', () => {
  defineBlock({ name: 'tool', tag: 'my-tool', description: 'a call' });
  assert.doesNotMatch(catalogPrompt(), /^- tool /m);
});

it('a replacement with a schema of its own drops the prompt’s example of the earlier props', () => {
  assert.match(catalogPrompt(), /"component":"chart"/);
  defineBlock({ name: 'chart', tag: 'my-chart', schema: { type: 'object' } });
  assert.doesNotMatch(catalogPrompt(), /"component":"chart"/);
});
