// The entry of `dist/cdn/outkit.js`. It holds the elements that most answers need, and loads the rest on first use.
import { defineBlock as defineBlockNow, type BlockOptions } from '../src/blocks/define-block.js';
import type * as Catalog from '../src/blocks/index.js';
import { canLoadElement, loadableTags, loadElement, loadElementFor, provideElements } from './base/load-element.js';
import { standInForChat } from './chat/stand-in.js';

export { OutkitAlert } from './define/alert.js';
export { OutkitCheckbox } from './define/checkbox.js';
export { OutkitRenderer } from './define/renderer.js';
export { OutkitTable } from './define/table.js';
export { OutkitText } from './define/text.js';

export { toMarkdown } from '../src/blocks/to-markdown.js';
export * from '../src/core/index.js';
export * from '../src/stream/exports.js';

provideElements({ 'outkit-chat': async () => (await import('./define/chat.js')).OutkitChat });

/** Resolves to the exports of `outkit-elements/catalog`. Few pages write a prompt or a schema, so that code loads here. */
export function loadCatalog(): Promise<typeof Catalog> {
  return import('../src/blocks/index.js');
}

/** The block is defined when this returns, so nothing has to wait for the promise. Bad options reject it. */
export async function defineBlock(options: BlockOptions): Promise<void> {
  defineBlockNow(options);
}

/** Registers elements by tag. Only those that stand alone inside a shadow root need it. Other tags are ignored. */
export async function load(...tags: string[]): Promise<void> {
  await Promise.all(tags.filter(canLoadElement).map(loadElement));
}

const NOT_YET_LOADED = `:is(${loadableTags().join()}):not(:defined)`;

function startLoading(element: Element): void {
  if (element.localName === 'outkit-chat' && !customElements.get('outkit-chat')) standInForChat(element);
  void loadElementFor(element.localName, { language: element.getAttribute('language') });
}

function loadElementsIn(node: Node): void {
  if (!(node instanceof Element)) return;
  if (node.matches(NOT_YET_LOADED)) startLoading(node);
  node.querySelectorAll(NOT_YET_LOADED).forEach(startLoading);
}

if (globalThis.document) {
  loadElementsIn(document.documentElement);
  const observer = new MutationObserver((changes) => {
    for (const { addedNodes } of changes) addedNodes.forEach(loadElementsIn);
  });
  observer.observe(document, { childList: true, subtree: true });
}
