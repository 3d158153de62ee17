import { plainText } from '../../src/markdown/inline/parser.js';
import type { BlockNode } from '../../src/markdown/nodes.js';
import type { Reference } from '../base/reference-scope.js';

function reveal(root: Element, label: string): void {
  const note = [...root.querySelectorAll<HTMLElement>('.footnote')].find(({ dataset }) => dataset.label === label);
  note?.scrollIntoView({ block: 'nearest' });
  note?.focus({ preventScroll: true });
}

const found = new WeakMap<BlockNode, BlockNode[]>();

function definingNodes(node: BlockNode): BlockNode[] {
  if (node.type === 'definition') return [node];
  if (!('children' in node)) return [];
  if (!found.has(node))
    found.set(node, [...(node.type === 'footnote' ? [node] : []), ...node.children.flatMap(definingNodes)]);
  return found.get(node)!;
}

/** The links and footnotes that `nodes`, rendered in `root`, define. The first of a label wins. */
export function definitionsIn(nodes: readonly BlockNode[], root: Element): Map<string, Reference> {
  const definitions = new Map<string, Reference>();
  let notes = 0;
  for (const node of nodes.flatMap(definingNodes)) {
    if (node.type === 'definition' && !definitions.has(node.label)) definitions.set(node.label, node.target);
    if (node.type !== 'footnote' || definitions.has(`^${node.label}`)) continue;
    const { label, children } = node;
    notes++;
    definitions.set(`^${label}`, {
      href: '',
      title: children[0]?.type === 'paragraph' ? plainText(children[0].text) : undefined,
      number: /^\d+$/.test(label) ? label : String(notes),
      reveal: () => reveal(root, label),
    });
  }
  return definitions;
}
