// The entry of `dist/cdn/outkit.js`. It holds what most answers need, and loads the rest on first use.
import type * as Catalog from '../src/blocks/index.js';
import { awaitedBlocks } from '../src/blocks/registry.js';
import { BLOCK_LOADERS } from './block-list/block-loaders.js';

export { OutkitAlert } from './alert/define.js';
export { OutkitCheckbox } from './checkbox/define.js';
export { OutkitRenderer } from './renderer/define.js';
export { OutkitTable } from './table/define.js';
export { OutkitText } from './text/define.js';

export { toMarkdown } from '../src/blocks/to-markdown.js';
export * from '../src/core/index.js';
export * from '../src/stream/index.js';

/** Resolves to the exports of `outkit-elements/catalog`. From then on `toMarkdown` knows every block. */
export const loadCatalog = (): Promise<typeof Catalog> => import('../src/blocks/index.js');

/** Nothing has to wait for it: until it resolves, a block of that name shows as a skeleton. */
export function defineBlock(options: Catalog.BlockOptions): Promise<void> {
  const defined = loadCatalog()
    .then((catalog) => catalog.defineBlock(options))
    .finally(() => awaitedBlocks.delete(options.name));
  awaitedBlocks.set(options.name, () => defined);
  return defined;
}

const LOADERS: typeof BLOCK_LOADERS = { ...BLOCK_LOADERS, 'outkit-chat': () => import('./chat/define.js') };

/** Registers elements by tag. Only those that stand alone inside a shadow root need it. */
export async function load(...tags: string[]): Promise<void> {
  await Promise.all(tags.map((tag) => LOADERS[tag]?.()));
}

const WAITING = `:is(${Object.keys(LOADERS).join()}):not(:defined)`;

function loadWithin(node: Node): void {
  if (!(node instanceof Element)) return;
  for (const element of [node, ...node.querySelectorAll(WAITING)])
    if (element.matches(WAITING)) void load(element.localName);
}

if (globalThis.document) {
  loadWithin(document.documentElement);
  new MutationObserver((changes) => changes.forEach(({ addedNodes }) => addedNodes.forEach(loadWithin))).observe(
    document,
    {
      childList: true,
      subtree: true,
    },
  );
}
