import type { ContentBlock } from '../core/types.js';
import type { Ending } from '../markdown/nodes.js';

/** A stretch of an answer that makes its own blocks. */
export interface Segment {
  blocks(ending: Ending): ContentBlock[];
}

export const fixedSegment = (blocks: ContentBlock[]): Segment => ({ blocks: () => blocks });

/** The blocks of `segments` in order. Only the last can be unfinished. */
export function blocksOfSegments(segments: readonly Segment[], ending: Ending): ContentBlock[] {
  if (segments.length === 1) return segments[0]!.blocks(ending);
  return segments.flatMap((segment, index) => segment.blocks(index === segments.length - 1 ? ending : 'whole'));
}
