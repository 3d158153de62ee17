import type { BlockBuilder } from './pipeline.js';
import type { ContentBlock } from './types.js';
import { createBlock } from './wire.js';

/** Keeps all its text as one block of `component`. */
export function createTextBlock(component = 'text'): BlockBuilder {
  let content = '';
  let blocks: ContentBlock[] = [];
  return {
    write(text) {
      if (text) blocks = [createBlock(component, { content: (content += text) })];
    },
    end: () => true,
    blocks: () => blocks.slice(),
  };
}

/** Gives text and block JSON each to its own builder, and orders their blocks by which came first. */
export function createBuilder(
  text: BlockBuilder,
  json: BlockBuilder,
): BlockBuilder<{ type: 'text' | 'json'; text: string }> {
  const used: BlockBuilder[] = [];
  return {
    write(part) {
      const builder = part.type === 'text' ? text : json;
      if (!used.includes(builder)) used.push(builder);
      builder.write(part.text);
    },
    end: () => text.end() && json.end(),
    blocks: () => (used.length === 1 ? used[0]!.blocks() : used.flatMap((builder) => builder.blocks())),
  };
}
