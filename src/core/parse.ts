import { OutkitError } from './errors.js';
import { createJsonBlocks } from './json-blocks.js';
import { createJsonReader } from './json-reader.js';
import type { ContentBlock } from './types.js';
import { tryParse } from './values.js';

/** Writes `text` up to its first fault, and returns false if it has one. */
export function writeUntilFault(reader: { write(text: string): void }, text: string): boolean {
  try {
    reader.write(text);
    return true;
  } catch (error) {
    if (!(error instanceof OutkitError)) throw error;
    return false;
  }
}

/**
 * The blocks that can be rendered from the start of a document, up to its first fault.
 * It reads all of `accumulated` on each call: to follow a stream, use `OutkitStream`.
 */
export function parseStreamingBlocks(accumulated: string): ContentBlock[] {
  const builder = createJsonBlocks();
  writeUntilFault(builder, accumulated);
  return builder.blocks();
}

/** Closes the start of a JSON value so that `JSON.parse` accepts it. Half a key, number or escape is dropped. */
export function completePartialJson(partial: string): string {
  if (tryParse(partial) !== undefined) return partial;
  let whole: unknown;
  const reader = createJsonReader((value) => {
    if (!reader.stack.length && typeof whole !== 'object') whole = value;
  });
  writeUntilFault(reader, partial);
  return JSON.stringify(typeof whole === 'object' ? whole : (reader.partial(0) ?? whole ?? null));
}
