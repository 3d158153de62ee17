import type { ThreadSummary } from '../../threads/thread.js';

/** A thread as a storage keeps it. Every field but `revision` is text, which the storage need not understand. */
export interface ThreadRecord extends ThreadSummary {
  revision: number;
  /** Its title and text in lower case, for searching. */
  words: string;
  /** The whole thread. */
  json: string;
}

/** Which threads a `ThreadStorage` is to list. */
export interface ListOptions {
  /** Only threads that come after this one in the list. It may have been deleted since. */
  after?: Pick<ThreadSummary, 'updatedAt' | 'id'>;
  /** Only threads whose `words` contain this text. It is empty for all threads. */
  query: string;
  /** The most threads to give. */
  limit: number;
}

/** Where `createThreadHandler` keeps threads. Each user has their own ids, so two users may use the same. */
export interface ThreadStorage {
  /** Gives the user's threads, ordered by `updatedAt` and then by `id`, both descending. */
  list(user: string, options: ListOptions): Promise<ThreadSummary[]>;
  /** Gives the record's `json`, or nothing if the user has no such thread. */
  load(user: string, id: string): Promise<string | undefined | null>;
  /**
   * In one step, stores the record if the stored revision is one less, and tells whether it did. A thread that is not
   * stored has the revision 0.
   */
  save(user: string, record: ThreadRecord): Promise<boolean>;
  /** Deletes the thread, if the user has it. */
  remove(user: string, id: string): Promise<unknown>;
  /** Gives the number of threads that the user has. */
  count(user: string): Promise<number>;
}
