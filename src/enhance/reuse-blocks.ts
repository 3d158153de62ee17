import type { ContentBlock } from '../core/types.js';
import { isEqual } from '../core/values.js';
import { getParsedText, setParsedText } from '../markdown/parsed-text.js';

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
