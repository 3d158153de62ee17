import type { ContentBlock } from '../core/types.js';
import { isRecord } from '../core/values.js';
import { getParsedText, setParsedText } from '../markdown/parsed-text.js';

/** Finished rows and items are the same objects, so this looks at little but the open ones. */
function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, at) => isEqual(item, b[at]));
  return isRecord(a) && isRecord(b) && isEqual(Object.entries(a), Object.entries(b));
}

/**
 * An open block is built anew for each snapshot. From index `from` on, this puts the block of the
 * `previous` snapshot back wherever the new one equals it, so that a block that has not changed
 * keeps its identity.
 */
export function reuseBlocks(blocks: ContentBlock[], previous: readonly ContentBlock[], from: number): void {
  for (let index = from; index < blocks.length; index++) {
    const old = previous[index];
    const block = blocks[index];
    if (!old || !block || !isEqual(old, block)) continue;
    blocks[index] = old;
    // The same text may have closed since, so the newer nodes hold.
    if (old.type === 'component' && block.type === 'component') setParsedText(old.props, getParsedText(block.props));
  }
}
