import type { ContentBlock, Props } from '../../core/types.js';
import { createBlock } from '../../core/wire.js';
import type { BlockNode, Ending } from '../../markdown/nodes.js';

export interface RuleContext {
  /** The node's place in the document. */
  index: number;
  /** For a list, the heading and the paragraph that lead up to it. */
  lead: string;
  ending: Ending;
}

/**
 * Decides on one top-level markdown node: the blocks that stand for it, or `undefined` to leave it
 * to other rules. No blocks at all means "wait": the node is open and too short to judge.
 */
export type Rule = (node: BlockNode, context: RuleContext) => ContentBlock[] | undefined;

/** How sure a rule is of a block that it inferred. Markdown that says what it is, such as a table, has 1. */
export const CONFIDENCE = { likely: 0.8, veryLikely: 0.9, nearCertain: 0.95 };

/** One block in place of `node`, with the node's markdown as its fallback. */
export function promote(node: BlockNode, component: string, props: Props, confidence = 1): ContentBlock[] {
  return [createBlock(component, props, { confidence }, node.source)];
}

/** Joins pieces of markdown as paragraphs, and leaves out the empty ones. */
export function joinParagraphs(pieces: readonly string[]): string {
  // `join` would copy each piece, and an open one is long and comes again with every snapshot.
  return pieces.reduce((text, piece) => (text && piece ? `${text}\n\n${piece}` : text + piece), '');
}

export const sourcesOf = (nodes: readonly BlockNode[]): string[] => nodes.map(({ source }) => source);
