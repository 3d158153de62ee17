import type { ContentBlock } from '../core/types.js';
import type { Ending } from '../markdown/nodes.js';

/** A stretch of a model's text that makes its own blocks. */
export interface Segment {
  write(text: string): void;
  blocks(ending: Ending): ContentBlock[];
}

/** The blocks of `segments` in order. Only the last can be unfinished. */
export function blocksOfSegments(segments: readonly Segment[], ending: Ending): ContentBlock[] {
  const last = segments.at(-1);
  if (last && segments.length === 1) return last.blocks(ending);
  return segments.flatMap((segment) => segment.blocks(segment === last ? ending : 'whole'));
}
