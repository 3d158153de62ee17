import type { BlockDefinition } from './base/definition.js';
import { allDefinitions } from './registry.js';

/** Says which blocks a model is offered. */
export interface CatalogOptions {
  /** The names of the blocks to offer; by default, all that a model may write. */
  blocks?: readonly string[];
}

/** The blocks that a model is told of. Throws at a name that is not one of them. */
export function offeredBlocks({ blocks }: CatalogOptions): BlockDefinition<object>[] {
  const all = allDefinitions().filter(({ description, fromProtocolOnly }) => description && !fromProtocolOnly);
  const names = all.map(({ name }) => name);
  const unknown = blocks?.find((name) => !names.includes(name));
  if (unknown !== undefined || blocks?.length === 0) {
    throw new TypeError(`There is no block "${unknown ?? ''}" for a model to write. Choose from: ${names.join(', ')}.`);
  }
  return all.filter(({ name }) => !blocks || blocks.includes(name));
}
