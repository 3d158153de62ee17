import type { Path } from './path.js';

/**
 * Who has read which path, as a tree of keys. A change takes the readers that it finds out of the tree until they read
 * again, so a thousand changes between two frames find each reader once.
 */
export class Watchers<Reader> {
  private readonly readers = new Set<Reader>();
  private readonly branches = new Map<string, Watchers<Reader>>();

  /** Gives the set that `reader` is now in. Deleting it from there ends the watch. */
  add(path: Path, reader: Reader): Set<Reader> {
    return path.reduce<Watchers<Reader>>((parent, key) => parent.branch(key), this).readers.add(reader);
  }

  /** Moves to `found` those who have read `path`, something that holds it, or something inside it. */
  take([key, ...rest]: Path, found: Set<Reader>): void {
    for (const reader of this.readers) found.add(reader);
    this.readers.clear();
    if (key !== undefined) return this.branches.get(key)?.take(rest, found);
    for (const branch of this.branches.values()) branch.take([], found);
    this.branches.clear();
  }

  private branch(key: string): Watchers<Reader> {
    const branch = this.branches.get(key) ?? new Watchers();
    this.branches.set(key, branch);
    return branch;
  }
}
