import { entryText, parseEntry, useLocalStorage, type Entry } from './entry.js';
import { areSame, mergeMessages } from './merge.js';
import type { ConversationMessage } from './message.js';
import { StorageError } from './storage-error.js';

export interface StoredChat {
  id: string;
  messages: readonly ConversationMessage[];
}

/** One conversation in `localStorage`. What another tab has added to it meanwhile is kept. Methods throw a `StorageError`. */
export class ChatStorage {
  /** The id that the page has given to the conversation, if any. What was stored under one id opens under no other. */
  givenId?: string;
  /** The messages that this tab last had in common with the entry. */
  base: StoredChat['messages'] = [];
  /** The entry holds messages from another tab that this one has not loaded. */
  isBehind = false;
  /** The entry names a vault, so IndexedDB holds more than it does. This class then leaves it alone. */
  hasVault = false;
  /** The stored text as this instance last read or wrote it. */
  private seen: string | null = null;
  private unreadable?: StorageError;

  constructor(readonly key: string) {}

  /** Whether the entry that this instance last read or wrote has since been removed by someone else. */
  get wasRemoved(): boolean {
    return this.seen !== null && this.read() === null;
  }

  load(): StoredChat | undefined {
    this.unreadable = undefined;
    this.isBehind = false;
    this.seen = this.read();
    const entry = this.seen === null ? undefined : this.parse(this.seen);
    if (!entry?.messages || this.hasVault || this.isForAnother(entry)) return;
    return { id: entry.id, messages: entry.messages };
  }

  save({ id, messages }: StoredChat): void {
    if (this.unreadable) throw this.unreadable;
    const stored = this.read();
    const other = stored !== null && (stored !== this.seen || this.isBehind) ? this.parse(stored) : undefined;
    if (this.hasVault) return;
    if (other && this.isForAnother(other)) throw new StorageError('changed');
    const all = other?.messages ? mergeMessages(this.base, messages, other.messages) : messages;
    const name = this.givenId ? { id: this.givenId, isIdGiven: true } : { id };
    const text = entryText({ ...name, messages: all });
    useLocalStorage((storage) => storage.setItem(this.key, text));
    this.seen = text;
    this.base = messages;
    this.isBehind = !areSame(all, messages);
  }

  /** Removes whatever is there, readable or not. */
  clear(): void {
    useLocalStorage((storage) => storage.removeItem(this.key));
    this.seen = null;
    this.unreadable = undefined;
  }

  private isForAnother({ id, isIdGiven }: Entry): boolean {
    return !!isIdGiven && id !== this.givenId;
  }

  private read(): string | null {
    return useLocalStorage((storage) => storage.getItem(this.key));
  }

  private parse(text: string): Entry {
    try {
      const entry = parseEntry(text);
      this.hasVault = !!entry.vault;
      return entry;
    } catch (error) {
      if (error instanceof StorageError) this.unreadable = error;
      throw error;
    }
  }
}
