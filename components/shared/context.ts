import type { ReferenceScope } from './reference-scope.js';
import type { Strings } from './strings.js';

/** Updates and downloads that `flush()` waits for. */
export class PendingWork {
  private readonly promises = new Set<Promise<unknown>>();

  /** A failure is for the work's owner to handle; here it only counts as finished. */
  track(work: Promise<unknown>): void {
    const forget = (): boolean => this.promises.delete(settled);
    const settled: Promise<unknown> = work.then(forget, forget);
    this.promises.add(settled);
  }

  async whenIdle(): Promise<void> {
    while (this.promises.size) await Promise.all(this.promises);
  }
}

/** What an outermost element hands down to the ones inside it. A change makes a new object. */
export interface BlockContext {
  imageHosts: readonly string[];
  strings: Strings;
  confidenceThreshold: number;
  references: ReferenceScope;
  pending: PendingWork;
}
