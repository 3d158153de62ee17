import type { Props, WireBlock } from '../../core/types.js';
import type { JsonSchema } from './schema.js';

/** Everything about one kind of block but how it looks. */
export interface BlockDefinition<Normal extends object = Props> {
  name: string;
  /** The custom element that shows it. */
  tag: string;
  /** When a model should use it. A block with no description is never offered to one. */
  description?: string;
  /** The props that a model is asked for. */
  schema?: JsonSchema;
  /**
   * Turns what a model wrote, or any start of it, into the element's properties. Returns
   * `undefined` while there is nothing to show, and throws where the props make no sense.
   * Its own result passes through it unchanged.
   */
  normalize(props: Props): Normal | undefined;
  /** `nested` gives the markdown of blocks that stand inside this one. */
  toMarkdown(props: Normal, nested: (blocks: readonly WireBlock[]) => string): string;
}

/** The normalised props, or `undefined` where they are empty or invalid. */
export function tryNormalize<Normal extends object>(
  definition: BlockDefinition<Normal>,
  props: Props,
): Normal | undefined {
  try {
    return definition.normalize(props);
  } catch {
    return undefined;
  }
}
