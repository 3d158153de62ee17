import { StorageError } from '../chat/storage-error.js';
import { OutkitError } from '../core/errors.js';
import { waitBefore } from '../transport/backoff.js';

const RETRY_BASE_MS = 1000;

interface Job {
  /** What the error says if the store's own error is no `StorageError`. */
  failure: 'unsaved' | 'unavailable';
  work(): Promise<unknown>;
}

interface Failure {
  error: StorageError;
  again(): Promise<boolean>;
  timer?: ReturnType<typeof setTimeout>;
}

/** Waiting does not help against data that cannot be read, or a request that the server has refused. */
function mayPassLater({ reason, cause }: StorageError): boolean {
  if (cause instanceof OutkitError && cause.kind === 'http') return cause.retryable || reason === 'changed';
  return reason !== 'corrupt' && reason !== 'newer';
}

/**
 * Does the work on a store: one job at a time for each subject, such as a thread. A job that fails is tried again,
 * less and less often, until it or a later job for its subject succeeds.
 */
export class StoreWork {
  private readonly queues = new Map<string, Promise<boolean>>();
  private readonly failures = new Map<string, Failure>();
  private isClosed = false;

  /** `onChange` is called after each job. */
  constructor(private readonly onChange: () => void) {}

  /** The oldest failure that still stands. */
  get error(): StorageError | undefined {
    return this.failures.values().next().value?.error;
  }

  /** Whether a job for `subject` is waiting, running, or has failed. */
  has(subject: string): boolean {
    return this.queues.has(subject) || this.failures.has(subject);
  }

  /** Resolves to whether the job succeeded. */
  add(subject: string, job: Job, failureCount = 0): Promise<boolean> {
    const earlier = this.queues.get(subject);
    const attempt = (): Promise<boolean> => this.attempt(subject, job, failureCount);
    const outcome = (earlier ? earlier.then(attempt) : attempt()).then((hasSucceeded) => {
      if (this.queues.get(subject) === outcome) this.queues.delete(subject);
      if (!this.isClosed) this.onChange();
      return hasSucceeded;
    });
    this.queues.set(subject, outcome);
    return outcome;
  }

  retryNow(): void {
    for (const [subject, { again }] of this.failures) if (!this.queues.has(subject)) void again();
  }

  /** Resolves when no job is waiting or running. */
  async whenIdle(): Promise<void> {
    while (this.queues.size) await Promise.all(this.queues.values());
  }

  /** No job starts after this. */
  close(): void {
    this.isClosed = true;
    for (const { timer } of this.failures.values()) clearTimeout(timer);
    this.failures.clear();
  }

  private async attempt(subject: string, job: Job, failureCount: number): Promise<boolean> {
    if (this.isClosed) return false;
    clearTimeout(this.failures.get(subject)?.timer);
    try {
      await job.work();
      this.failures.delete(subject);
      return true;
    } catch (cause) {
      if (this.isClosed) return false;
      const error = cause instanceof StorageError ? cause : new StorageError(job.failure, { cause });
      const again = (): Promise<boolean> => this.add(subject, job, failureCount + 1);
      const timer = mayPassLater(error) ? setTimeout(again, waitBefore(failureCount, RETRY_BASE_MS)) : undefined;
      this.failures.set(subject, { error, again, timer });
      return false;
    }
  }
}
