import type { WireBlock } from '../core/types.js';
import { isRecord, tryParse, type Props } from '../core/values.js';

/** What the page shows. Where there are both, the markdown comes first. */
export type ShowInput = {
  blocks?: readonly WireBlock[];
  markdown?: string;
};

/**
 * The content in the arguments of `show` or in a result's `structuredContent`, not yet checked. Models also write the
 * list as JSON text, or give one block in its place, and they fill the field that they do not use with an empty value.
 */
export function contentIn({ blocks, markdown }: Props): { blocks: unknown; markdown: unknown } {
  const parsed = typeof blocks === 'string' ? (tryParse(blocks) ?? (blocks.trim() || null)) : blocks;
  return { blocks: isRecord(parsed) ? [parsed] : (parsed ?? []), markdown: markdown ?? '' };
}
