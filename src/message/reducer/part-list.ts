import { citationsOf } from '../citations.js';
import type { PartChange } from '../part-change.js';
import { takesPlace, type UIMessagePart } from '../parts.js';

/** The place of one part in a list, and its latest version. */
export interface Slot<Part extends UIMessagePart> {
  readonly index: number;
  part: Part;
}

/** The parts of a message that is being written, with a record of each change to them. */
export class PartList {
  readonly parts: UIMessagePart[];
  /** Anything has been added or replaced. */
  isTouched = false;
  private changes: PartChange[] = [];
  private readonly cleanUps: { index: number; forget: () => void }[] = [];
  /** The index of the last part that text cannot run on past. */
  private lastBreak = -1;
  private readonly earlierCount: number;

  /** `earlier` are the parts that earlier requests gave the same message. */
  constructor(earlier: readonly UIMessagePart[]) {
    this.parts = [...earlier];
    this.earlierCount = earlier.length;
  }

  add<Part extends UIMessagePart>(part: Part): Slot<Part> {
    // A request that continues a message is a new step, whether or not its protocol says so.
    const isFirstOfContinuation = this.earlierCount > 0 && this.parts.length === this.earlierCount;
    if (isFirstOfContinuation && part.type !== 'step-start') this.add({ type: 'step-start' });
    const slot = { index: this.parts.length, part };
    if (takesPlace(part) || citationsOf(part).some(({ isMarked }) => isMarked)) this.lastBreak = slot.index;
    this.replace(slot, part);
    return slot;
  }

  replace<Part extends UIMessagePart>(slot: Slot<Part>, part: Part, addedText?: string): void {
    slot.part = part;
    this.parts[slot.index] = part;
    this.isTouched = true;
    this.changes.push({ type: 'set', index: slot.index, part, addedText });
  }

  /** Has `forget` called if the part that was added last is ever discarded, so that its id is free again. */
  onDiscard(forget: () => void): void {
    this.cleanUps.push({ index: this.parts.length - 1, forget });
  }

  truncate(length: number): void {
    const keptCount = this.cleanUps.findLastIndex(({ index }) => index < length) + 1;
    for (const { forget } of this.cleanUps.splice(keptCount).reverse()) forget();
    this.parts.length = length;
    this.changes.push({ type: 'truncate', length });
  }

  /** Whether nothing that shows has been added after the part in `slot`. */
  isAtEnd({ index }: Slot<UIMessagePart>): boolean {
    return index === this.lastBreak;
  }

  /** The changes since the last call, in order. */
  takeChanges(): PartChange[] {
    const { changes } = this;
    this.changes = [];
    return changes;
  }
}
