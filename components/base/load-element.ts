// Elements load on first use, through `loadElement`. This folder lies below the elements and cannot import them, so
// each entry of the package hands in the table of loaders with `provideElements`.

export interface ElementClass extends CustomElementConstructor {
  /** The tags of the elements that must be defined before this one renders. */
  uses?: readonly string[];
  /** Loads now what the element would load on its first render, and cannot show anything without. */
  preload?(): Promise<void>;
}

/** Downloads what an element with these props will import once it runs. */
type Prefetch = (props: { language?: unknown }) => Promise<unknown> | undefined;

/** Imports an element's class. */
interface ElementLoader {
  (): Promise<ElementClass>;
  prefetch?: Prefetch;
}

export type ElementLoaders = Record<string, ElementLoader>;

const loaders = new Map<string, ElementLoader>();
const loadsInProgress = new Map<string, Promise<void>>();

/** Defines an element unless its tag is taken, so that loading the kit twice is harmless. On a server it does nothing. */
export function register(tag: string, element: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
}

export function provideElements(table: ElementLoaders): void {
  for (const [tag, loader] of Object.entries(table)) loaders.set(tag, loader);
}

/** A loader for an element that imports more by itself. Both downloads then share one round trip. */
export const withPrefetch = (load: ElementLoader, prefetch: Prefetch): ElementLoader =>
  Object.assign(load, { prefetch });

export const canLoadElement = (tag: string): boolean => loaders.has(tag);

export const loadableTags = (): string[] => [...loaders.keys()];

async function importAndRegister(tag: string): Promise<void> {
  const loader = loaders.get(tag);
  if (!loader) throw new Error(`<${tag}> is not in the table of elements, so it cannot be loaded.`);
  const element = await loader();
  await Promise.all((element.uses ?? []).map(loadElement));
  register(tag, element);
}

/**
 * Resolves when `tag` and the elements that it uses are defined. Calls for one tag share one load. If that load
 * fails, they all reject, and the next call tries again.
 */
export function loadElement(tag: string): Promise<void> {
  if (globalThis.customElements?.get(tag)) return Promise.resolve();
  let load = loadsInProgress.get(tag);
  if (!load) {
    load = importAndRegister(tag).finally(() => loadsInProgress.delete(tag));
    loadsInProgress.set(tag, load);
  }
  return load;
}

/** As `loadElement`, for an element that is about to show `props`. What it needs for them is asked for at once too. */
export function loadElementFor(tag: string, props: object): Promise<void> {
  const load = loadElement(tag);
  // The element imports the same files later, and deals with a failure then.
  loaders
    .get(tag)
    ?.prefetch?.(props)
    ?.catch(() => {});
  return load;
}
