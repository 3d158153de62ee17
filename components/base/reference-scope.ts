import type { LinkTarget } from '../../src/markdown/nodes.js';

/** A link's target; or a footnote, whose `href` is empty and whose `title` is its text. */
export interface Reference extends LinkTarget {
  number?: string;
  reveal?: () => void;
}

/** Keys are link labels, and footnote labels after a `^`. */
export type Definitions = ReadonlyMap<string, Reference>;

const same = (a?: Reference, b?: Reference): boolean => a?.href === b?.href && a?.title === b?.title;

/** The link and footnote definitions of one answer, which a table or other block may part from their uses. */
export class ReferenceScope {
  private readonly published = new Map<object, Definitions>();
  readonly listeners = new Set<(changedKeys: string[]) => void>();

  /** Replaces what `owner` defines. */
  publish(owner: object, definitions: Definitions = new Map()): void {
    const before = this.published.get(owner);
    if (definitions.size) this.published.set(owner, definitions);
    else this.published.delete(owner);
    const keys = [...(before?.keys() ?? []), ...definitions.keys()];
    const changed = keys.filter((key) => !same(before?.get(key), definitions.get(key)));
    if (changed.length) for (const listener of this.listeners) listener(changed);
  }

  get(key: string): Reference | undefined {
    for (const definitions of this.published.values()) if (definitions.has(key)) return definitions.get(key);
  }
}
