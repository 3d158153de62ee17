import { sourcesBlock } from '../../src/catalog/blocks/sources.js';
import { tryNormalize } from '../../src/catalog/definition.js';
import type { WireBlock } from '../../src/core/types.js';
import { componentOf, expandWireBlock } from '../../src/core/wire.js';
import type { Definitions } from '../shared/reference-scope.js';

export const isSources = (block: unknown): boolean => componentOf(block) === 'sources';

/** Defines `[1]`, `[2]` and so on as links to the answer's sources. */
export function citationsOf(blocks: readonly WireBlock[]): Definitions {
  const block = expandWireBlock(blocks.findLast(isSources));
  const items =
    (block.type === 'component' && isSources(block) && tryNormalize(sourcesBlock, block.props)?.items) || [];
  return new Map(items.flatMap(({ url, title }, index) => (url ? [[`${index + 1}`, { href: url, title }]] : [])));
}
