import type { ComponentBlock, ContentBlock } from '../../core/types.js';
import { createBlock } from '../../core/wire.js';

/** By the later of two blocks, so that joining the same two again gives the same block. */
const joined = new WeakMap<ContentBlock, { earlier: ContentBlock; both: ComponentBlock }>();

const isReasoning = (block?: ContentBlock): block is ComponentBlock =>
  block?.type === 'component' && block.component === 'reasoning';

/**
 * The one block that shows both, if both are reasoning. Providers send a thought as many parts, and a row of folded
 * boxes would tell the reader less than one does.
 */
export function joinReasoning(earlier?: ContentBlock, later?: ContentBlock): ContentBlock | undefined {
  if (!isReasoning(earlier) || !isReasoning(later)) return undefined;
  const known = joined.get(later);
  if (known?.earlier === earlier) return known.both;
  const both = createBlock('reasoning', { content: `${earlier.props.content}\n\n${later.props.content}` });
  joined.set(later, { earlier, both });
  return both;
}
