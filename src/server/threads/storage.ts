import type { ThreadSummary } from '../../threads/thread.js';

/** A thread as a storage keeps it. Every field but `revision` is text, which the storage need not understand. */
export interface ThreadRecord extends ThreadSummary {
  revision: number;
  /** Its title and text in lower case, for searching. */
  words: string;
  /** The whole thread. */
  json: string;
}

export interface ListOptions {
  /** Only threads that come after this one in the list. It may have been deleted since. */
  after?: Pick<ThreadSummary, 'updatedAt' | 'id'>;
  /** Only threads whose `words` contain this text. It is empty for all threads. */
  query: string;
  limit: number;
}

/** Where `createThreadHandler` keeps threads. Each user has their own ids, so two users may use the same. */
export interface ThreadStorage {
  /** Ordered by `updatedAt` and then by `id`, both descending. */
  list(user: string, options: ListOptions): Promise<ThreadSummary[]>;
  /** The record's `json`. */
  load(user: string, id: string): Promise<string | undefined | null>;
  /**
   * In one step, stores the record if the stored revision is one less, and tells whether it did. A thread that is not
   * stored has the revision 0.
   */
  save(user: string, record: ThreadRecord): Promise<boolean>;
  remove(user: string, id: string): Promise<unknown>;
  count(user: string): Promise<number>;
}
