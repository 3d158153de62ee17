import { isEqual, isRecord, type Props } from '../../src/core/values.js';
import { asRecord } from '../../src/data/as-type.js';
import type { KeptInputs } from '../base/context.js';

interface Notes {
  /** What the app has saved with `ui/set-view-state`. */
  viewState?: Props;
  /** It has sent a message. */
  hasSpoken?: boolean;
}

/** What outlasts one run of an app, whose frame loads anew whenever it is moved. A chat stores it with the answer. */
export class AppMemory {
  private notes: Notes;

  constructor(
    private readonly element: Element,
    private readonly inputs?: KeptInputs,
  ) {
    const { viewState, hasSpoken } = asRecord(inputs?.get(element));
    this.notes = {};
    if (isRecord(viewState)) this.notes.viewState = viewState;
    if (hasSpoken === true) this.notes.hasSpoken = true;
  }

  get current(): Readonly<Notes> {
    return this.notes;
  }

  note(changes: Notes): void {
    const notes: Notes = JSON.parse(JSON.stringify({ ...this.notes, ...changes }));
    // An app that saves the same again as it starts must not make an old conversation look new.
    if (isEqual(notes, this.notes)) return;
    this.notes = notes;
    if (this.element.isConnected) this.inputs?.set(this.element, notes);
  }
}
