import { tryParse } from '../core/values.js';
import { asRecord, asRecords } from '../protocols/fields.js';
import { readMessages, type ConversationMessage } from './message.js';

const VERSION = 1;

const MESSAGES = {
  full: 'The browser’s storage is full, so the latest messages are not saved.',
  blocked: 'The browser blocks storage, so this conversation is not saved.',
  corrupt: 'The saved conversation cannot be read. It is kept as it is, and this one is not saved.',
  newer: 'The saved conversation is from a newer version. It is kept as it is, and this one is not saved.',
  changed: 'Another tab has changed the saved conversation, so this one is not saved.',
};

export class StorageError extends Error {
  override readonly name = 'StorageError';
  readonly kind = 'storage';

  constructor(
    readonly reason: keyof typeof MESSAGES,
    options?: ErrorOptions,
  ) {
    super(MESSAGES[reason], options);
  }
}

export interface StoredChat {
  id: string;
  messages: readonly ConversationMessage[];
}

/** Whether another tab has only stored another stage of the same answer, which both are reading. */
function isSameTurn(stored: string, own: StoredChat): boolean {
  const other = asRecord(tryParse(stored));
  const messages = asRecords(other.messages);
  const isArriving = [messages.at(-1), own.messages.at(-1)].some((last) => last?.status === 'streaming');
  const [theirs, ours] = [messages, own.messages].map((list) => JSON.stringify(list.slice(0, -1)));
  return isArriving && other.version === VERSION && other.id === own.id && theirs === ours;
}

/**
 * One conversation in `localStorage`. It replaces only what it has itself read or written, or another stage of the
 * same answer. Methods throw a `StorageError`.
 */
export class ChatStorage {
  /** The id that the page has given to the conversation, if any. What was stored under one id opens under no other. */
  givenId?: string;
  /** The stored text as this instance last read or wrote it. */
  private seen: string | null = null;
  private unreadable?: StorageError;

  constructor(
    readonly key: string,
    private readonly getStorage: () => Storage = () => localStorage,
  ) {}

  /** Whether the entry that this instance last read or wrote has since been removed by someone else. */
  get wasRemoved(): boolean {
    return this.seen !== null && this.use((storage) => storage.getItem(this.key)) === null;
  }

  load(): StoredChat | undefined {
    this.unreadable = undefined;
    this.seen = this.use((storage) => storage.getItem(this.key));
    if (this.seen === null) return;
    const { version, id, messages, isIdGiven } = asRecord(tryParse(this.seen));
    try {
      if (version !== VERSION || typeof id !== 'string') throw new TypeError('It has no known version, or no id.');
      if (isIdGiven && id !== this.givenId) return;
      return { id, messages: readMessages(messages) };
    } catch (cause) {
      this.unreadable = new StorageError(Number(version) > VERSION ? 'newer' : 'corrupt', { cause });
      throw this.unreadable;
    }
  }

  save({ id, messages }: StoredChat): void {
    if (this.unreadable) throw this.unreadable;
    const given = this.givenId ? { id: this.givenId, isIdGiven: true } : {};
    const text = JSON.stringify({ version: VERSION, id, ...given, messages });
    const stored = this.use((storage) => storage.getItem(this.key));
    const isFromAnotherTab = stored !== null && stored !== this.seen && stored !== text;
    if (isFromAnotherTab && !isSameTurn(stored, { id, messages })) throw new StorageError('changed');
    this.use((storage) => storage.setItem(this.key, text));
    this.seen = text;
  }

  /** Removes whatever is there, readable or not. */
  clear(): void {
    this.use((storage) => storage.removeItem(this.key));
    this.seen = null;
    this.unreadable = undefined;
  }

  private use<Result>(action: (storage: Storage) => Result): Result {
    try {
      return action(this.getStorage());
    } catch (cause) {
      throw new StorageError(Object(cause).name === 'QuotaExceededError' ? 'full' : 'blocked', { cause });
    }
  }
}
