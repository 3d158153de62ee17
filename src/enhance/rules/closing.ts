// The last few paragraphs of an answer, which speak of all of it.
import type { BlockNode } from '../../markdown/nodes.js';
import type { RuleContext } from './rule.js';
import { readSectionTitle } from './section-title.js';
import { endsInColon, readTitle } from './titles.js';

const MAX_REMARKS = 3;
/** One line that is neither indented nor a formula. */
const LINE_OF_PROSE = /^(?!\s|\$\$|\\\[).*$/;

function isRemark(node: BlockNode): boolean {
  if (node.type !== 'paragraph') return node.type === 'rule';
  return LINE_OF_PROSE.test(node.source) && !endsInColon(node.text) && !readSectionTitle(node);
}

/** The nodes from `offset` on, if the answer is whole and has no more than `max` of them. */
export function lastNodes({ following, ending }: RuleContext, offset: number, max: number): BlockNode[] | undefined {
  const nodes: BlockNode[] = [];
  for (let node = following(offset); node; node = following(offset + nodes.length)) {
    if (nodes.push(node) > max) return undefined;
  }
  // A part of a node is shown no nodes at all, not even itself, so it cannot tell where the answer ends.
  return ending === 'whole' && following(0) ? nodes : undefined;
}

/** Whether the answer is whole, and has nothing but closing remarks from `offset` on. */
export const onlyRemarksFollow = (context: RuleContext, offset: number): boolean =>
  !!lastNodes(context, offset, MAX_REMARKS)?.every(isRemark);

export const isBoldTitle = (node: BlockNode): boolean => node.source.startsWith('**') && !!readTitle(node);
