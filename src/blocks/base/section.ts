// What the blocks share that can stand for headed sections of an answer.
import type { ContentBlock, Props } from '../../core/types.js';
import { expandModelBlock } from '../../core/wire.js';
import { bold } from './markdown-form.js';

const HEADING_LEVELS = [1, 2, 3, 4, 5, 6];

/** `{ level }` where the props give a heading's level. Any other value may mean something else, and is ignored. */
export function levelIn({ level }: Props): { level?: number } {
  return typeof level === 'number' && HEADING_LEVELS.includes(level) ? { level } : {};
}

/** `{ blocks }` where an item holds a list of blocks. */
export function blocksIn({ blocks }: Props): { blocks?: ContentBlock[] } {
  return Array.isArray(blocks) ? { blocks: blocks.filter(Boolean).map(expand) } : {};
}

const expanded = new WeakMap<object, ContentBlock>();

/** A block keeps its identity while the item around it grows, so that its element is left alone. */
function expand(wire: unknown): ContentBlock {
  if (typeof wire !== 'object' || !wire) return expandModelBlock(wire);
  const block = expanded.get(wire) ?? expandModelBlock(wire);
  expanded.set(wire, block).set(block, block);
  return block;
}

/** A title in markdown: a heading if it has a level, and else a bold line. */
export function titleLine(title: string, level: number | undefined): string {
  return level && title ? `${'#'.repeat(level)} ${title}` : bold(title);
}

/** A title after its marker, as in `Step 1: Mix` or `Monday (rest)`. */
export function markedTitle(marker: string | undefined, title: string): string {
  return [marker, title].filter(Boolean).join(/^[(（]/.test(title) ? ' ' : ': ');
}
