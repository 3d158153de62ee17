import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { it } from 'node:test';
import { allDefinitions } from '../../../src/blocks/registry.js';
import { toMarkdown } from '../../../src/blocks/to-markdown.js';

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
