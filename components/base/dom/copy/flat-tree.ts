// The DOM as it is rendered: with shadow roots in the place of their hosts' children, and slots filled.

export function flatChildren(node: Node): Node[] {
  if (node instanceof HTMLSlotElement && node.assignedNodes().length > 0) return node.assignedNodes();
  const root = node instanceof Element ? node.shadowRoot : undefined;
  return [...(root ?? node).childNodes];
}

/** A shadow root is no node of the flat tree. Its host stands for it. */
export const hostOrSelf = (node: Node): Node => (node instanceof ShadowRoot ? node.host : node);

/** `node`, and then each node around it. */
export function flatPath(node: Node): Node[] {
  const slot = node instanceof Element || node instanceof Text ? node.assignedSlot : undefined;
  const parent = slot ?? node.parentNode;
  return parent ? [node, ...flatPath(hostOrSelf(parent))] : [node];
}

export const isKitElement = (node: Node): boolean => node instanceof Element && node.localName.startsWith('outkit-');

/** The selection with its true ends. A browser tells of an end inside a shadow root only when it is given that root. */
export function selectedRange(): StaticRange | undefined {
  const selection = getSelection();
  const shadowRoots: ShadowRoot[] = [];
  for (;;) {
    const range = selection?.getComposedRanges?.({ shadowRoots })[0];
    if (!range) return undefined;
    const atEnds = [
      range.startContainer.childNodes[range.startOffset],
      range.endContainer.childNodes[range.endOffset - 1],
    ];
    const roots = atEnds.flatMap((node) => (node instanceof Element && node.shadowRoot) || []);
    const unseen = roots.filter((root) => !shadowRoots.includes(root));
    if (unseen.length === 0) return range;
    shadowRoots.push(...unseen);
  }
}
