import type { OutkitError } from './errors.js';
import type { Props } from './values.js';

export type { Props };

/** `--outkit-*` custom properties and their values. */
export type DesignTokens = Record<string, string>;

/** A block's optional `title`, `description` and `confidence`. */
export interface BlockMeta {
  title?: string;
  description?: string;
  /** From 0 to 1. A renderer shows the fallback of a block below its threshold. */
  confidence?: number;
}

/** One piece of UI as plain JSON: the name of a `component`, and its `props`. */
export interface ComponentBlock {
  type: 'component';
  component: string;
  version: string;
  props: Props;
  meta?: BlockMeta;
  /** Markdown to show when the block itself cannot be. */
  fallback?: string;
}

/** A block whose component is known but which has nothing to show yet. */
export interface SkeletonBlock {
  type: 'skeleton';
  component: string;
}

/** An item of `blocks`: a block, or the skeleton of one. */
export type ContentBlock = ComponentBlock | SkeletonBlock;

/** A block with short keys: `c` for its component, `p` for props, `m` for meta and `f` for its fallback. */
export interface CompactBlock {
  c: string;
  v?: string;
  p?: Props;
  m?: BlockMeta;
  f?: string;
}

/** A block in any form that the wire allows. */
export type WireBlock = ContentBlock | CompactBlock | (Partial<ComponentBlock> & { component: string });

/** `idle` before an answer, then `streaming`, and then `done` or `error`. It is `destroyed` after `destroy()`. */
export type OutkitStreamState = 'idle' | 'streaming' | 'done' | 'error' | 'destroyed';

/** The `blocks` and the `design` of an answer that has been read. */
export interface OutkitStreamResult {
  blocks: ContentBlock[];
  design: DesignTokens;
}

/** How a stream tells of its progress. */
export interface OutkitStreamCallbacks {
  /** Gets all blocks so far, at most once for each feed. */
  onBlocks?: (blocks: ContentBlock[]) => void;
  /** Fires where `onBlocks` would, but builds no snapshot: for consumers that read `blocks` once a frame. */
  onChange?: () => void;
  /** Gets the design tokens that came with the answer. */
  onDesign?: (tokens: DesignTokens) => void;
  /** The answer arrived whole. `stop()` and failures do not call it. */
  onComplete?: () => void;
  /** The answer has failed. What had arrived stays. */
  onError?: (error: OutkitError) => void;
  /** Gets each new `streamState`. */
  onStateChange?: (state: OutkitStreamState) => void;
}

/** The limits of a stream. Going over one is a `limit` error. */
export interface OutkitStreamOptions {
  /** The most one stream may carry; 32 MB by default. Input fed as strings counts by its `length`. */
  maxBytes?: number;
  /** The deepest that JSON may nest; 128 by default. */
  maxDepth?: number;
}

/** The `detail` of an `outkit-interaction` event. */
export interface OutkitInteractionEvent {
  component: string;
  action: string;
  /** The block's place in its renderer's `blocks`; -1 for an element used alone. */
  blockIndex: number;
  data: Props;
  /** What is to travel beside `data`: the `a2uiClientDataModel` of an A2UI surface that asks for it. */
  metadata?: Props;
}
