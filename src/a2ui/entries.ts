import { asRecords } from '../data/as-type.js';
import { A2uiError } from './error.js';
import { pathOf, pointerOf, type Path } from './path.js';

/** One value that the reader has entered. */
export interface Entry {
  path: Path;
  value: unknown;
  /** How many messages the surface had then. When it is built again, the value goes in at the same point. */
  after: number;
  /** An action has fired since, so the agent may have seen it. */
  isSent: boolean;
}

/** What the reader has entered in one surface. It outlives the surface's state, which can be built again at any time. */
export class Entries {
  private readonly byPointer = new Map<string, Entry>();
  private readonly secrets = new Map<string, Path>();

  /** `kept` is what `toKept` once gave. It may have been stored, so what is not sound is left out. */
  constructor(kept?: unknown) {
    for (const { pointer, value, after } of asRecords(kept)) {
      if (typeof pointer !== 'string' || typeof after !== 'number') continue;
      try {
        this.add({ path: pathOf(pointer), value, after, isSent: true });
      } catch (error) {
        if (!(error instanceof A2uiError)) throw error;
      }
    }
  }

  /** The oldest comes first. */
  get all(): Entry[] {
    return [...this.byPointer.values()];
  }

  /** The paths that an `obscured` field is bound to, or ever was. */
  get secretPaths(): Path[] {
    return [...this.secrets.values()];
  }

  add(entry: Entry): void {
    const pointer = pointerOf(entry.path);
    this.byPointer.delete(pointer);
    this.byPointer.set(pointer, entry);
  }

  markSecret(path: Path): void {
    this.secrets.set(pointerOf(path), path);
  }

  markSent(): void {
    for (const entry of this.byPointer.values()) entry.isSent = true;
  }

  /** JSON that is safe to store. */
  toKept(): unknown[] {
    return [...this.byPointer]
      .filter(([pointer]) => !this.secrets.has(pointer))
      .map(([pointer, { value, after }]) => ({ pointer, value, after }));
  }
}
