import type { Props, WireBlock } from '../../core/types.js';
import type { JsonSchema } from './schema.js';

/** The outline that stands in for a block until it can be shown. */
export type SkeletonShape =
  'generic' | 'text' | 'table' | 'card' | 'chart' | 'tiles' | 'list' | 'pairs' | 'form' | 'pills';

/** The ways in which a block may differ from most. Code asks for these with `hasTrait`, and never tests a name. */
export interface BlockTraits {
  /** Its `content` prop is the answer's own running text, in markdown. */
  isProse?: boolean;
  /** Its props hold other blocks. */
  holdsBlocks?: boolean;
  /** Only a protocol can make it. A model is not told of it, and cannot write it as JSON. */
  fromProtocolOnly?: boolean;
  /** It shows a `title` and a `description` among its props, so the same words in its `meta` are left out. */
  showsCaption?: boolean;
  /** It is words in a layout, so its markdown form shows while its element loads, and no skeleton. */
  readsAsText?: boolean;
  /** It stays at the end of an answer, which grows above it. */
  staysLast?: boolean;
  /** While it streams it shows that more is coming, so the renderer adds no cursor. */
  drawsCursor?: boolean;
  /** It can still change after later blocks have begun. Any other block is finished by then. */
  changesInPlace?: boolean;
  /** It tells how an answer came about. A long run of such blocks folds into one line. */
  isActivity?: boolean;
  /** It is made of `messages`, to which a later answer of a chat can add under the same `surfaceId`. */
  isSurface?: boolean;
}

/** An A2UI action: the client's message, and what travels beside it. */
export interface ActionContent {
  message: Props;
  metadata?: Props;
}

export interface ActionReply {
  type: 'action';
  /** What the reader sees. */
  label: string;
  /** What the backend gets. */
  content: ActionContent;
  /** The same with each of `secrets` masked, which is all that may be stored. */
  kept: ActionContent;
  secrets: string[];
}

/** What a chat does when the reader acts in a block: it sends a message, or answers an approval or an interrupt. */
export type Reply =
  | ActionReply
  | { type: 'message'; text: string; /** What the reader sees in place of `text`. */ label?: string }
  | { type: 'approval'; toolCallId: string; approved: boolean }
  | { type: 'answer'; interruptId: string; answer: unknown };

/** Everything about one kind of block but its element. */
export interface BlockDefinition<Normal extends object = Props> extends BlockTraits {
  name: string;
  /** The custom element that shows it. */
  tag: string;
  /** When a model should use it. A block with no description is never offered to one. */
  description?: string;
  /** The props that a model is asked for. */
  schema?: JsonSchema;
  /** Props for the example that ends the prompt. Few blocks have them, because they cost tokens in every request. */
  promptExample?: Props;
  /** By default, `generic`. */
  skeleton?: SkeletonShape;
  /**
   * Turns what a model wrote, or any start of it, into the element's properties. Returns
   * `undefined` while there is nothing to show, and throws where the props make no sense.
   * Its own result passes through it unchanged.
   */
  normalize(props: Props): Normal | undefined;
  /** `nested` gives the markdown of blocks that stand inside this one. */
  toMarkdown(props: Normal, nested: (blocks: readonly WireBlock[]) => string): string;
  /** The reply, if any, to one of the element's `outkit-interaction` events. `words` are in the page's language. */
  replyTo?(interaction: { action: string; data: Props }, words: { yes: string; no: string }): Reply | undefined;
}

/**
 * What the manual, the gallery and the shared tests show of a block. A definition `xBlock` exports it as `xDocs`,
 * where `npm run generate` finds it. It is no part of the definition, so that bundlers leave it out of pages.
 */
export interface BlockDocs {
  /** The props in markdown, for the block's row in docs/blocks.md. */
  props: string;
  /** The actions of the element's `outkit-interaction` events. */
  actions?: readonly string[];
  /** One at least. Where there are several, each has a `variant` that tells it from the others. */
  examples: readonly { variant?: string; props: Props }[];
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
