// `::part` sees into one shadow root only. To reach further, each element on the way must name the part in its
// `exportparts`, which has no wildcard.
import { isKitElement } from './dom/copy/flat-tree.js';

/** For an element that shows a block, or a piece of one. */
export const BLOCK_PARTS =
  'block,caption,skeleton,notice,frame,prose,link,button,title,message,item,code,table,header,filter,image,placeholder,legend,tooltip';

/** For a renderer inside a chat. */
export const ANSWER_PARTS = `surface,cursor,${BLOCK_PARTS}`;

/** Adds `names` to the `exportparts` of `host`, and of each of the kit's elements around it but the outermost. */
function exportFrom(host: Element, names: string[]): void {
  const root = host.getRootNode();
  if (!(root instanceof ShadowRoot) || !isKitElement(root.host)) return;
  const exported = new Set(host.getAttribute('exportparts')?.split(','));
  const missing = names.filter((name) => !exported.has(name));
  if (missing.length > 0) host.setAttribute('exportparts', [...exported, ...new Set(missing)].join());
  exportFrom(root.host, names);
}

function exportPartsOf(elements: Iterable<Element>): void {
  for (const element of elements) {
    const root = element.getRootNode();
    if (element.part.length > 0 && root instanceof ShadowRoot) exportFrom(root.host, [...element.part]);
  }
}

const withPartsInside = (node: Node): Element[] =>
  node instanceof Element ? [node, ...node.querySelectorAll('[part]')] : [];

function followParts(element: Element): void {
  const observer = new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      exportPartsOf((type === 'attributes' ? [target] : [...addedNodes]).flatMap(withPartsInside));
    }
  });
  for (const root of element.shadowRoot ? [element, element.shadowRoot] : [element]) {
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ['part'] });
    exportPartsOf([element, ...root.querySelectorAll('[part]')]);
  }
}

/**
 * Lets the page reach its own element, which stands inside the kit's shadow roots: the element as the part named like
 * its tag, and whatever parts it has now or renders later.
 */
export function exportOwnParts(element: Element): void {
  element.part.add(element.localName);
  // The template that it stands in may not be in the page yet, and most elements get their shadow root only there.
  queueMicrotask(() => followParts(element));
}
