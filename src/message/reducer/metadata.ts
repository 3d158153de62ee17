import { isRecord, type Props } from '../../core/values.js';

/** A message's metadata. Objects merge at every depth, and any other value replaces, as in the AI SDK. */
export class Metadata {
  /** The copies that nobody has seen yet. They are changed in place, so that a merge costs only what it adds. */
  private unseen = new WeakSet<Props>();

  constructor(private merged: unknown) {}

  /** No later merge changes what this gives. */
  get value(): unknown {
    this.unseen = new WeakSet();
    return this.merged;
  }

  add(added: unknown): void {
    this.merged = this.merge(this.merged, added);
  }

  private merge(base: unknown, added: unknown): unknown {
    if (!isRecord(base) || !isRecord(added)) return added;
    const copy = this.unseen.has(base) ? base : { ...base };
    this.unseen.add(copy);
    for (const [key, value] of Object.entries(added)) {
      if (key !== '__proto__') copy[key] = this.merge(Object.hasOwn(copy, key) ? copy[key] : undefined, value);
    }
    return copy;
  }
}
