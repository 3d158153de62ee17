import { faultOf } from '../../src/core/errors.js';
import { createJsonBlocks } from '../../src/core/json-blocks.js';
import type { ContentBlock } from '../../src/core/types.js';
import { continues } from '../../src/core/values.js';

/** The JSON of `value` without the quote and the brackets that end it. */
function reopened(value: unknown): string {
  const json = JSON.stringify(value);
  let end = json.length;
  while (json[end - 1] === ']' || json[end - 1] === '}') end--;
  return json.slice(0, json[end - 1] === '"' ? end - 1 : end);
}

/**
 * A host closes the JSON that has arrived so far, so its last name, number or URL may be half of one. This opens it
 * again for the kit's own reader, which holds such halves back, and in which all that is finished keeps its identity.
 */
export class PartialBlocks {
  private read = '';
  private reader = createJsonBlocks();

  blocksOf(partial: readonly unknown[]): ContentBlock[] {
    const json = reopened(partial);
    if (!continues(json, this.read)) {
      this.reader = createJsonBlocks();
      this.read = '';
    }
    // JSON that is nested too deep shows as far as it was sound. The tool's result then tells of the fault.
    faultOf(() => this.reader.write(json.slice(this.read.length)));
    this.read = json;
    return this.reader.blocks();
  }
}
