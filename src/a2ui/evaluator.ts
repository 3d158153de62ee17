import { excerpt, isRecord, type Props } from '../core/values.js';
import { asRecord } from '../data/as-type.js';
import { A2uiError, OverLimitError } from './error.js';
import { FUNCTIONS, type Caller } from './functions.js';
import { MAX_DEPTH, MAX_WORK } from './limits.js';
import { pathOf, type Path } from './path.js';

export interface Surroundings {
  read(path: Path): unknown;
  /** The item of the template that the value stands in. */
  scope: Path;
  locale?: string;
  /** The most work that may be spent. */
  allowance?: number;
}

/** A call takes about as long as this many characters of text. */
const CALL_WORK = 20;

/** Works out the values of one component: literals, `{ path }` and `{ call, args }`. */
export class Evaluator implements Caller {
  spent = 0;
  /** The first fault that `attempt` has met. */
  problem?: string;
  private depth = 0;

  constructor(private readonly surroundings: Surroundings) {}

  get locale(): string | undefined {
    return this.surroundings.locale;
  }

  spend(work: number): void {
    this.spent += work;
    if (this.spent > (this.surroundings.allowance ?? MAX_WORK)) throw new OverLimitError();
  }

  /** Gives `undefined` if `work` meets a fault of the agent's, which then spoils nothing else. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof A2uiError)) throw error;
      this.problem ??= error.message;
      return undefined;
    }
  }

  /** The path that `given` is bound to, if it is a binding. */
  bindingOf(given: unknown): Path | undefined {
    if (!isRecord(given) || typeof given.path !== 'string') return undefined;
    this.spend(given.path.length);
    return pathOf(given.path, this.surroundings.scope);
  }

  value(given: unknown): unknown {
    this.spend(1);
    if (typeof given !== 'object' || !given) return given;
    if (this.depth >= MAX_DEPTH) throw new A2uiError(`A value nests more than ${MAX_DEPTH} deep.`);
    this.depth++;
    try {
      return Array.isArray(given) ? given.map((item) => this.value(item)) : this.valueOfObject(asRecord(given));
    } finally {
      this.depth--;
    }
  }

  /** Each field of `given`, worked out. */
  fields(given: unknown): Props {
    return Object.fromEntries(Object.entries(asRecord(given)).map(([name, field]) => [name, this.value(field)]));
  }

  /** A missing value is empty text, and a list or an object is its JSON. */
  textOf(value: unknown): string {
    if (value == null) return '';
    const counted = (key: string, each: unknown): unknown => {
      this.spend(key.length + (typeof each === 'string' ? each.length : 1));
      return each;
    };
    return typeof value === 'object' ? JSON.stringify(value, counted) : String(counted('', value));
  }

  /** `given` worked out as text, which is empty if that fails. */
  text(given: unknown): string {
    return this.attempt(() => this.textOf(this.value(given))) ?? '';
  }

  private valueOfObject(given: Props): unknown {
    const path = this.bindingOf(given);
    if (path) return this.surroundings.read(path);
    const { call, args } = given;
    if (typeof call !== 'string') return this.fields(given);
    const run = Object.hasOwn(FUNCTIONS, call) ? FUNCTIONS[call] : undefined;
    if (!run) throw new A2uiError(`The basic catalogue has no function ${excerpt(call)} that gives a value.`);
    this.spend(CALL_WORK);
    return run(this.fields(args), this);
  }
}
