import { OutkitError } from '../core/errors.js';
import { createJsonBlocks } from '../core/json-blocks.js';
import type { ContentBlock } from '../core/types.js';
import { createBlock } from '../core/wire.js';
import type { Segment } from './segment.js';

export interface JsonSegment extends Segment {
  write(text: string): void;
}

/** JSON shown as it is. */
export function createJsonCode(): JsonSegment {
  let code = '';
  let blocks: ContentBlock[] = [];
  return {
    write(text) {
      if (text) blocks = [createBlock('code', { code: (code += text), language: 'json' })];
    },
    blocks: () => blocks,
  };
}

/** Block JSON within a model's text. If it turns out invalid, the blocks so far stay and its source follows them. */
export function createModelJson(
  onDesign?: (design: unknown) => void,
  maxDepth?: number,
  limitIsInvalid = false,
): JsonSegment {
  const builder = createJsonBlocks(onDesign, maxDepth);
  const source = createJsonCode();
  let isInvalid = false;
  return {
    write(text) {
      source.write(text);
      try {
        if (!isInvalid) builder.write(text);
      } catch (error) {
        if (!(error instanceof OutkitError) || (error.kind === 'limit' && !limitIsInvalid)) throw error;
        isInvalid = true;
      }
    },
    blocks(ending) {
      if (ending === 'open' && !isInvalid) return builder.blocks();
      const blocks = builder.blocks().filter(({ type }) => type !== 'skeleton');
      return isInvalid || (ending === 'whole' && !blocks.length) ? blocks.concat(source.blocks(ending)) : blocks;
    },
  };
}
