import { excerpt, isEqual, type Props } from '../core/values.js';
import { asRecord } from '../data/as-type.js';
import { copyOf, DataModel } from './data-model.js';
import { Entries, type Entry } from './entries.js';
import { A2uiError } from './error.js';
import { MessageLog } from './message-log.js';
import { operationOf, type Operation } from './operation.js';
import { isIndex, startsWith, type Path } from './path.js';

/** Told of each change. The empty path stands for all components, or for all data. */
export interface StateListener {
  onComponent(path: [id: string] | []): void;
  onData(path: Path): void;
}

/** More than this many would bury the surface. */
const MAX_PROBLEMS = 3;

/** What the messages of one surface, and the reader's entries among them, come to. */
export class SurfaceState {
  id = '';
  status: 'awaited' | 'open' | 'deleted' = 'awaited';
  theme: Props = {};
  sendsDataModel = false;
  readonly components = new Map<string, Props>();
  readonly data = new DataModel();
  /** Why messages were skipped. */
  readonly problems = new Set<string>();
  listener?: StateListener;
  private readonly log = new MessageLog();
  /** The entries that the agent cannot know of yet, each with the agent's own value that it hides. */
  private readonly unsent = new Map<string, { entry: Entry; hidden: unknown }>();

  constructor(readonly entries = new Entries()) {}

  /** Takes all the messages so far. A longer version of the last list costs only what is new. */
  read(list: readonly unknown[]): void {
    const start = this.log.follow(list);
    const { messages } = this.log;
    let index = start;
    const applyUpTo = (end: number): void => {
      for (; index < Math.min(end, messages.length); index++)
        this.attempt(() => this.apply(operationOf(messages[index])));
    };
    if (!start) {
      this.restart();
      for (const entry of this.entries.all) {
        applyUpTo(entry.after);
        this.putEntry(entry);
      }
    }
    applyUpTo(messages.length);
  }

  /** Writes what the reader has entered. */
  enter(path: Path, value: unknown): void {
    const entry = { path, value, after: this.log.messages.length, isSent: false };
    this.entries.add(entry);
    this.putEntry(entry);
  }

  /** An action has fired, so from now on the agent's updates replace what has been entered. */
  markSent(): void {
    this.entries.markSent();
    this.unsent.clear();
  }

  private restart(): void {
    this.id = '';
    this.status = 'awaited';
    this.problems.clear();
    this.unsent.clear();
    this.clear();
  }

  private clear(): void {
    this.theme = {};
    this.sendsDataModel = false;
    this.components.clear();
    this.listener?.onComponent([]);
    this.update([], {});
  }

  private apply(operation: Operation): void {
    const { type, surfaceId } = operation;
    this.id ||= surfaceId;
    const name = excerpt(surfaceId);
    if (surfaceId !== this.id) throw new A2uiError(`One element shows one surface, so ${name} is left out.`);
    if (type === 'deleteSurface') {
      this.status = 'deleted';
      this.unsent.clear();
      return this.clear();
    }
    if (type === 'createSurface') {
      this.clear();
      this.status = 'open';
      this.theme = operation.theme;
      this.sendsDataModel = operation.sendsDataModel;
      return;
    }
    if (this.status === 'deleted') throw new A2uiError(`${type} came after the surface ${name} was deleted.`);
    if (this.status === 'awaited') this.report(`${type} came before createSurface for ${name}.`);
    if (type === 'updateDataModel') return this.update(operation.path, operation.value);
    for (const component of operation.components) this.attempt(() => this.putComponent(asRecord(component)));
  }

  private putComponent(component: Props): void {
    const { id } = component;
    if (typeof id !== 'string' || typeof component.component !== 'string') {
      throw new A2uiError(`A component needs an "id" and a "component": ${excerpt(JSON.stringify(component))}`);
    }
    this.components.set(id, component);
    this.listener?.onComponent([id]);
  }

  /** Agents send the whole model again to change one value in it. That must not undo what the reader is typing. */
  private update(path: Path, value: unknown): void {
    this.set(path, value);
    for (const [key, { entry, hidden }] of this.unsent) {
      if (startsWith(path, entry.path)) this.unsent.delete(key);
      else if (startsWith(entry.path, path)) {
        const now = this.data.get(entry.path);
        if (now == null || isEqual(now, hidden ?? '')) this.setEntry(entry);
        else this.unsent.delete(key);
      }
    }
  }

  private putEntry(entry: Entry): void {
    const key = JSON.stringify(entry.path);
    const { hidden } = this.unsent.get(key) ?? { hidden: copyOf(this.data.get(entry.path)) };
    if (!entry.isSent) this.unsent.set(key, { entry, hidden });
    this.setEntry(entry);
  }

  /** An entry in an item of a list does not bring that item back once it is gone. */
  private setEntry({ path, value }: Entry): void {
    const itemDepth = path.slice(0, -1).findLastIndex(isIndex) + 1;
    if (this.data.get(path.slice(0, itemDepth)) != null) this.attempt(() => this.set(path, value));
  }

  private set(path: Path, value: unknown): void {
    this.data.set(path, value);
    this.listener?.onData(path);
  }

  private attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (error instanceof A2uiError) this.report(error.message);
      // The stack overflows when JSON nests thousands deep.
      else if (error instanceof RangeError) this.report('An A2UI message nests too deep.');
      else throw error;
    }
  }

  private report(problem: string): void {
    if (this.problems.size < MAX_PROBLEMS) this.problems.add(problem);
  }
}
