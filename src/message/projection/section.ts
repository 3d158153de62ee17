import type { OutkitError } from '../../core/errors.js';
import type { ContentBlock } from '../../core/types.js';
import type { EnhanceOptions } from '../../enhance/enhancer.js';
import type { Ending } from '../../markdown/nodes.js';
import type { UIMessagePart } from '../parts.js';

export interface ProjectionOptions extends EnhanceOptions {
  /** Gets the design tokens that block JSON holds. */
  onDesign?: (design: unknown) => void;
  /** Gets the fault of a part that is invalid or over a limit. That part shows as far as it was sound. */
  onFault?: (fault: OutkitError) => void;
}

/** What shows one part of a message, or several text parts that continue each other. */
export interface Section {
  /**
   * Takes a newer version of its last part, of the same type. Returns false if it cannot get there from where it is,
   * and so has to be built again.
   */
  revise(part: UIMessagePart, addedText: string): boolean;
  /** Another section has begun after this one. */
  follow?(): void;
  /** `ending` is that of the whole message. Blocks that have not changed keep their identity. */
  blocks(ending: Ending): ContentBlock[];
}
