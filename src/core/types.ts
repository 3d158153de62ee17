import type { OutkitError } from './errors.js';
import type { Props } from './values.js';

export type { Props };

/** `--outkit-*` custom properties and their values. */
export type DesignTokens = Record<string, string>;

export interface BlockMeta {
  title?: string;
  description?: string;
  /** From 0 to 1. A renderer shows the fallback of a block below its threshold. */
  confidence?: number;
}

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

export type ContentBlock = ComponentBlock | SkeletonBlock;

export interface CompactBlock {
  c: string;
  v?: string;
  p?: Props;
  m?: BlockMeta;
  f?: string;
}

/** A block in any form that the wire allows. */
export type WireBlock = ContentBlock | CompactBlock | (Partial<ComponentBlock> & { component: string });

export type OutkitStreamState = 'idle' | 'streaming' | 'done' | 'error' | 'destroyed';

export interface OutkitStreamResult {
  blocks: ContentBlock[];
  design: DesignTokens;
}

export interface OutkitStreamCallbacks {
  /** The whole current array, at most once per feed call. */
  onBlocks?: (blocks: ContentBlock[]) => void;
  /** Fires where `onBlocks` would, but builds no snapshot: for consumers that read `blocks` once a frame. */
  onChange?: () => void;
  onDesign?: (tokens: DesignTokens) => void;
  /** The answer arrived whole. `stop()` and failures do not call it. */
  onComplete?: () => void;
  onError?: (error: OutkitError) => void;
  onStateChange?: (state: OutkitStreamState) => void;
}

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
}
