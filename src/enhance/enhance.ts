import { faultOf } from '../core/errors.js';
import type { ContentBlock } from '../core/types.js';
import type { EnhanceOptions } from './enhancer.js';
import { withLoneReasoningOpen } from './reasoning-text.js';
import { TextReader } from './text-reader.js';

/**
 * Turns a whole answer into the blocks that a stream makes of the same text. Each promoted block carries its markdown
 * as its fallback.
 */
export function enhance(text: string, options?: EnhanceOptions): ContentBlock[] {
  const reader = new TextReader(options);
  // JSON that is nested too deep shows as far as it was sound.
  const fault = faultOf(() => reader.write(text));
  if (!fault) reader.end();
  return withLoneReasoningOpen(reader.blocks(fault || reader.isInsideBlockJson ? 'cut' : 'whole'));
}
