import { isEqual } from '../core/values.js';

/** Follows a surface's list of messages as it grows. Messages that stand together in an inner list are skipped as one. */
export class MessageLog {
  /** The messages so far, with no inner lists. */
  messages: unknown[] = [];
  private given: readonly unknown[] = [];

  /** Gives the index of the first new message. It is 0 if the list is not the earlier one with more at its end. */
  follow(list: readonly unknown[]): number {
    const known = this.messages.length;
    const goesOn = this.extend(list);
    // A page may push to its list and assign it again.
    this.given = [...list];
    if (goesOn) return known;
    this.messages = list.flat();
    return 0;
  }

  private extend(list: readonly unknown[]): boolean {
    let count = 0;
    let isSameSoFar = true;
    for (const [at, item] of list.entries()) {
      const group = Array.isArray(item) ? item : [item];
      isSameSoFar &&= item === this.given[at];
      if (isSameSoFar) count += group.length;
      else if (!group.every((message) => this.takeAt(count++, message))) return false;
    }
    return count === this.messages.length;
  }

  private takeAt(index: number, message: unknown): boolean {
    if (index === this.messages.length) this.messages.push(message);
    return isEqual(this.messages[index], message);
  }
}
