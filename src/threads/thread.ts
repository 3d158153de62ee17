import { filesOf, readMessages, textOfMessage, type ChatMessage, type ConversationMessage } from '../chat/message.js';
import { isRecord } from '../core/values.js';

/** A thread as a list shows it: its `id`, `title` and `updatedAt`. */
export interface ThreadSummary {
  id: string;
  title: string;
  /** When its last message was written, as an ISO date. */
  updatedAt: string;
}

/** One conversation of many, as it is stored. */
export interface Thread<Message = ChatMessage> extends ThreadSummary {
  messages: readonly Message[];
  /** What the reader has typed and not sent. */
  draft?: string;
  /** 1 at its first save, and one more at each later one. */
  revision?: number;
}

/** One page of the list of conversations: `threads`, and the cursor of the `next` page. */
export interface ThreadPage {
  /** The newest first. */
  threads: ThreadSummary[];
  /** The cursor of the next page, if there is one. */
  next?: string;
}

/** Where a chat keeps its conversations. */
export interface ThreadStore {
  /** Gives one page of the threads that match `query`, the newest first. */
  list(options: { cursor?: string; query?: string }): Promise<ThreadPage>;
  /** Gives the whole thread, or nothing if there is none with this id. */
  load(id: string): Promise<Thread | undefined | null>;
  /**
   * Stores the thread. To keep a stale tab from overwriting a newer save, reject with `new StorageError('changed')`
   * unless the stored revision is one less than this one. The chat then loads the thread, joins both, and saves again.
   */
  save(thread: Thread): Promise<unknown>;
  /** Deletes the thread. */
  remove(id: string): Promise<unknown>;
}

export type CheckedThread = Thread<ConversationMessage>;

export const MAX_TITLE_LENGTH = 200;
/** A title that is taken from a message is cut to about this length. */
const USUAL_TITLE_LENGTH = 60;
/** A search looks at this much of a conversation's text. */
const MAX_SEARCHED_LENGTH = 100_000;

function shortened(text: string): string {
  let start = '';
  // Whole characters as a reader sees them, so that no emoji is cut in two.
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    // Half a word is dropped, unless it is long, as in a script that has no spaces.
    if (start.length + segment.length > USUAL_TITLE_LENGTH) return `${start.replace(/ \S{0,15}$/, '')}…`;
    start += segment;
  }
  return start;
}

/** The start of the user's first message, or else the name of its first file. */
export function titleOf(messages: readonly ConversationMessage[]): string {
  const first = messages.find(({ role }) => role === 'user') ?? messages.find(({ role }) => role !== 'system');
  if (!first) return '';
  const text = textOfMessage(first).trim() || (filesOf(first)[0]?.filename ?? '');
  return shortened(text.slice(0, MAX_TITLE_LENGTH).replace(/\s+/g, ' '));
}

/** Text in the form in which a search compares it: in lower case, and without the accents of Latin letters. */
export function searchForm(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()
    .replace(/\s+/g, ' ')
    .trim();
}

/** What a search looks through. A thread matches if this contains the `searchForm` of the query. */
export function searchedTextOf({ title, messages }: CheckedThread): string {
  return searchForm([title, ...messages.map(textOfMessage)].join('\n').slice(0, MAX_SEARCHED_LENGTH));
}

/** Text that sorts as threads do, from the oldest to the newest. It serves as a cursor. */
export const positionOf = ({ updatedAt, id }: Omit<ThreadSummary, 'title'>): string => `${updatedAt} ${id}`;

export const newestFirst = (one: ThreadSummary, other: ThreadSummary): number =>
  positionOf(one) < positionOf(other) ? 1 : -1;

/** Checks a summary from outside, and writes its date in UTC. Throws a TypeError that names the fault. */
export function readSummary(value: unknown): ThreadSummary {
  const { id, title, updatedAt } = isRecord(value) ? value : {};
  if (typeof id !== 'string' || !id) throw new TypeError('A thread needs an "id" that is a string.');
  if (typeof title !== 'string') throw new TypeError('A thread needs a "title" that is a string.');
  const date = typeof updatedAt === 'string' || updatedAt instanceof Date ? new Date(updatedAt) : undefined;
  if (!date || Number.isNaN(date.getTime())) throw new TypeError('A thread needs an "updatedAt" that is an ISO date.');
  return { id, title, updatedAt: date.toISOString() };
}

/** Checks a whole thread from outside, in the same way. */
export function readThread(value: unknown): CheckedThread {
  const { messages, draft, revision } = isRecord(value) ? value : {};
  return {
    ...readSummary(value),
    messages: readMessages(messages),
    draft: typeof draft === 'string' && draft ? draft : undefined,
    revision: typeof revision === 'number' && Number.isSafeInteger(revision) ? revision : undefined,
  };
}

/** The response header in which a store's server says whose threads it has served. Later requests send that back as `owner`. */
export const OWNER_HEADER = 'outkit-owner';
