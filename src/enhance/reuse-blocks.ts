import type { ContentBlock } from '../core/types.js';
import { isEqual, isRecord } from '../core/values.js';
import { getParsedText, setParsedText } from '../markdown/parsed-text.js';
import { isBlockOfSections } from './sections.js';

/**
 * An open block is built anew for each snapshot. From index `from` on, this puts the block of the
 * `previous` snapshot back wherever the new one equals it, so that a block that has not changed
 * keeps its identity.
 */
export function reuseBlocks(blocks: ContentBlock[], previous: readonly ContentBlock[], from: number): void {
  for (let index = from; index < blocks.length; index++) {
    const old = previous[index];
    const block = blocks[index];
    if (!old || !block || old === block) continue;
    if (isBlockOfSections(block)) reuseInItems(block, old);
    if (!isEqual(old, block)) continue;
    blocks[index] = old;
    // The same text may have closed since, so the newer nodes hold.
    if (old.type === 'component' && block.type === 'component') setParsedText(old.props, getParsedText(block.props));
  }
}

const itemsOf = (block: ContentBlock): unknown[] =>
  block.type === 'component' && Array.isArray(block.props.items) ? block.props.items : [];

/** Does the same for the sections of a block that is still growing, and for the blocks that they hold. */
function reuseInItems(block: ContentBlock, old: ContentBlock): void {
  const items = itemsOf(block);
  const oldItems = itemsOf(old);
  for (const [index, item] of items.entries()) {
    const oldItem = oldItems[index];
    if (item === oldItem || !isRecord(item) || !isRecord(oldItem)) continue;
    if (!Array.isArray(item.blocks) || !Array.isArray(oldItem.blocks)) continue;
    reuseBlocks(item.blocks, oldItem.blocks, 0);
    if (isEqual(item, oldItem)) items[index] = oldItem;
  }
}
