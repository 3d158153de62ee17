import type { ContentBlock, Props } from '../core/types.js';
import { createBlock } from '../core/wire.js';
import type { BlockNode, Ending } from '../markdown/nodes.js';

export interface RuleContext {
  /** The node's place in the document. */
  index: number;
  /** The heading and the paragraph that lead up to it. */
  lead: string;
  ending: Ending;
}

/**
 * Decides on one top-level markdown node: the blocks that stand for it, or `undefined` to leave it
 * to other rules. No blocks at all means "wait": the node is open and too short to judge.
 */
export type Rule = (node: BlockNode, context: RuleContext) => ContentBlock[] | undefined;

/** One block in place of `node`, with the node's markdown as its fallback. */
export function promote(node: BlockNode, component: string, props: Props, confidence = 1): ContentBlock[] {
  return [createBlock(component, props, { confidence }, node.source)];
}

/** The markdown of nodes that stood inside another. */
export function joinSources(nodes: readonly BlockNode[]): string {
  return nodes.reduce((text, node) => (text ? `${text}\n\n` : '') + node.source, '');
}
