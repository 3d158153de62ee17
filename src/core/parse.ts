import { faultOf } from './errors.js';
import { createJsonBlocks } from './json-blocks.js';
import { createJsonReader } from './json-reader.js';
import type { ContentBlock } from './types.js';
import { tryParse } from './values.js';

/**
 * The blocks that can be rendered from the start of a document, up to its first fault.
 * It reads all of `accumulated` on each call: to follow a stream, use `OutkitStream`.
 */
export function parseStreamingBlocks(accumulated: string): ContentBlock[] {
  const builder = createJsonBlocks();
  faultOf(() => builder.write(accumulated));
  return builder.blocks();
}

/** Closes the start of a JSON value so that `JSON.parse` accepts it. Half a key, number or escape is dropped. */
export function completePartialJson(partial: string): string {
  if (tryParse(partial) !== undefined) return partial;
  let whole: unknown;
  const reader = createJsonReader((value) => {
    // The first whole array or object wins over words around it, such as those of a code fence.
    if (!reader.stack.length && typeof whole !== 'object') whole = value;
  });
  faultOf(() => reader.write(partial));
  return JSON.stringify(typeof whole === 'object' ? whole : (reader.partial(0) ?? whole ?? null));
}
