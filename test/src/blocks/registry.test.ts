import assert from 'node:assert/strict';
import { it } from 'node:test';
import { allDefinitions, awaitedBlocks } from '../../../src/blocks/registry.js';

it('knows the name of every block before the rare ones have loaded', async () => {
  const names = () => allDefinitions().map(({ name }) => name);
  const early = [...names(), ...awaitedBlocks.keys()];
  await awaitedBlocks.get('chart')();
  assert.deepEqual(names(), early);
});
