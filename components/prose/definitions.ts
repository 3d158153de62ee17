import { plainText } from '../../src/markdown/inline/parser.js';
import type { BlockNode, Container, Definition, Footnote } from '../../src/markdown/nodes.js';
import { noteKey, type Reference } from '../base/reference-scope.js';

type DefiningNode = Definition | Footnote;

const NUMBER = /^\d+$/;

/** A finished node keeps its identity, so it is searched once. */
const searched = new WeakMap<Container, DefiningNode[]>();

function definingNodesIn(node: BlockNode): DefiningNode[] {
  if (node.type === 'definition') return [node];
  if (!('children' in node)) return [];
  let found = searched.get(node);
  if (!found) {
    found = node.children.flatMap(definingNodesIn);
    if (node.type === 'footnote') found.unshift(node);
    searched.set(node, found);
  }
  return found;
}

function revealFootnote(root: Element, label: string): void {
  const note = [...root.querySelectorAll<HTMLElement>('.footnote')].find(({ dataset }) => dataset.label === label);
  note?.scrollIntoView({ block: 'nearest' });
  note?.focus({ preventScroll: true });
}

/** A footnote with a word for its label shows its `position` among the footnotes. */
function referenceTo({ label, children: [first] }: Footnote, position: number, root: Element): Reference {
  return {
    href: '',
    title: first?.type === 'paragraph' ? plainText(first.text) : undefined,
    number: NUMBER.test(label) ? label : String(position),
    reveal: () => revealFootnote(root, label),
  };
}

/** The links and footnotes that `nodes`, rendered in `root`, define. The first of a label wins. */
export function definitionsIn(nodes: readonly BlockNode[], root: Element): Map<string, Reference> {
  const definitions = new Map<string, Reference>();
  let footnoteCount = 0;
  for (const node of nodes.flatMap(definingNodesIn)) {
    const key = node.type === 'footnote' ? noteKey(node.label) : node.label;
    if (definitions.has(key)) continue;
    if (node.type === 'footnote') footnoteCount++;
    definitions.set(key, node.type === 'footnote' ? referenceTo(node, footnoteCount, root) : node.target);
  }
  return definitions;
}
