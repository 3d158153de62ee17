import type { ContentBlock, Props } from '../../core/types.js';
import { createBlock } from '../../core/wire.js';
import type { BlockNode, Ending } from '../../markdown/nodes.js';

export interface RuleContext {
  /** Tells the node from every other in its answer, and is the same in each snapshot. */
  id: string;
  ending: Ending;
  /** Up to two nodes that stand just before it, in order. */
  before: readonly BlockNode[];
  /** The node that stands `offset` places after it. A rule that asks is tried again until that node is finished. */
  following(offset: number): BlockNode | undefined;
  /** Whether a node before it has a mark such as `[1]`. This reads all of those nodes. */
  hasCitation(): boolean;
}

/** The blocks that stand for a node, and for `nodeCount - 1` more after it. */
export interface Promotion {
  blocks: ContentBlock[];
  nodeCount: number;
}

/** Decides on one top-level markdown node, or gives `undefined` to leave it to other rules. */
export type Rule = (node: BlockNode, context: RuleContext) => Promotion | undefined;

/** The node is open and a few characters too short to judge, so nothing shows for it yet. */
export const WAIT: Promotion = { blocks: [], nodeCount: 1 };

/** How sure a rule is of a block that it inferred. Markdown that says what it is, such as a table, has 1. */
export const CONFIDENCE = { likely: 0.8, veryLikely: 0.9, nearCertain: 0.95 };

/** `markdown` with a node after it. Adding to a string copies nothing, where `join` would copy it for each snapshot. */
export const withNode = (markdown: string, { gap, source }: BlockNode): string =>
  markdown ? `${markdown}${gap}\n${source}` : source;

export const markdownOf = (nodes: readonly BlockNode[]): string => nodes.reduce(withNode, '');

/** One block in place of `nodes`, with their markdown as its fallback. */
export function promote(nodes: readonly BlockNode[], component: string, props: Props, confidence = 1): Promotion {
  return { blocks: [createBlock(component, props, { confidence }, markdownOf(nodes))], nodeCount: nodes.length };
}

/** Joins pieces of markdown as paragraphs, and leaves out the empty ones. */
export function joinParagraphs(pieces: readonly string[]): string {
  // `join` would copy each piece, and an open one is long and comes again with every snapshot.
  return pieces.reduce((text, piece) => (text && piece ? `${text}\n\n${piece}` : text + piece), '');
}

export const sourcesOf = (nodes: readonly BlockNode[]): string[] => nodes.map(({ source }) => source);
