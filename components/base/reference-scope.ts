import type { LinkTarget } from '../../src/markdown/nodes.js';

/** A link's target; a source, whose `href` may be empty; or a footnote, whose `title` is its text. */
export interface Reference extends LinkTarget {
  /** A footnote's number as it shows. */
  number?: string;
  /** What a citation's card quotes from its source. */
  snippet?: string;
  /** Scrolls to a footnote. */
  reveal?: () => void;
}

/** A link's key is its label, and a footnote's is what `noteKey` gives. */
export type Definitions = ReadonlyMap<string, Reference>;

export const noteKey = (label: string): string => `^${label}`;
export const isNoteKey = (key: string): boolean => key.startsWith('^');

const isSame = (a?: Reference, b?: Reference): boolean =>
  a?.href === b?.href && a?.title === b?.title && a?.snippet === b?.snippet;

/** The link and footnote definitions of one answer. A use and its definition may lie in different blocks. */
export class ReferenceScope {
  readonly listeners = new Set<(changedKeys: string[]) => void>();
  private readonly byOwner = new Map<object, Definitions>();

  /** Replaces what `owner` defines. */
  publish(owner: object, definitions: Definitions): void {
    const before: Definitions = this.byOwner.get(owner) ?? new Map();
    if (definitions.size > 0) this.byOwner.set(owner, definitions);
    else this.byOwner.delete(owner);
    const keys = [...before.keys(), ...definitions.keys()];
    const changedKeys = keys.filter((key) => !isSame(before.get(key), definitions.get(key)));
    if (changedKeys.length === 0) return;
    for (const listener of this.listeners) listener(changedKeys);
  }

  withdraw(owner: object): void {
    this.publish(owner, new Map());
  }

  /** Where several owners define a key, the one that published first wins. */
  get(key: string): Reference | undefined {
    for (const definitions of this.byOwner.values()) {
      const reference = definitions.get(key);
      if (reference) return reference;
    }
    return undefined;
  }
}
