import { entryText, parseEntry, useLocalStorage, type Entry } from '../chat/entry.js';
import { StorageError } from '../chat/storage-error.js';
import { createId } from '../message/message.js';

/** A tab hears of another's write within this time. */
const TAB_DELAY_MS = 2000;

/**
 * The entry under a storage key, for a chat whose conversations are in a store. It names the vault and the open
 * conversation. It also holds a copy of that conversation, because only `localStorage` can be written as a page closes.
 * Methods throw a `StorageError`.
 */
export class KeyEntry {
  vault?: string;
  private hasThreads: boolean;
  /** The text as it was last read or written, which spares parsing it again. */
  private seen: string | null = null;
  private vaultMadeAt = -Infinity;
  private wasRemoved = false;
  private unreadable?: StorageError;

  constructor(
    readonly key: string,
    { hasThreads }: { hasThreads: boolean },
  ) {
    this.hasThreads = hasThreads;
  }

  /** Reads the entry, and takes its vault. */
  open(): Entry | undefined {
    const entry = this.read();
    this.vault = entry?.vault;
    this.hasThreads ||= !!entry?.hasThreads;
    return entry;
  }

  /**
   * What has happened to the entry since. After `removed`, nothing that came from it may be shown or saved again. After
   * `moved`, the vault is another one, because another tab has made the first, or two have made one at once.
   */
  check(): 'same' | 'removed' | 'moved' {
    const { seen, vault } = this;
    if (this.wasRemoved) return 'removed';
    if (useLocalStorage((storage) => storage.getItem(this.key)) === seen) return 'same';
    const entry = this.read();
    if (entry && entry.vault === vault) return 'same';
    const mayHaveRaced = !!entry?.vault && Date.now() - this.vaultMadeAt < TAB_DELAY_MS;
    if (!entry || (vault && !mayHaveRaced)) {
      this.wasRemoved = true;
      return 'removed';
    }
    this.vault = entry.vault;
    return 'moved';
  }

  /** The vault, which is made on first use. The entry names it before anything goes into it. */
  claimVault(): string {
    if (this.unreadable) throw this.unreadable;
    if (this.wasRemoved) throw new StorageError('changed');
    if (this.vault) return this.vault;
    const entry = this.open();
    if (entry?.vault) return entry.vault;
    const vault = createId();
    this.put({ ...(entry ?? { id: createId(), messages: [] }), vault });
    this.vault = vault;
    this.vaultMadeAt = Date.now();
    return vault;
  }

  write(conversation: Omit<Entry, 'vault' | 'hasThreads'>): void {
    this.put({ ...conversation, vault: this.claimVault() });
  }

  private read(): Entry | undefined {
    this.seen = useLocalStorage((storage) => storage.getItem(this.key));
    this.unreadable = undefined;
    try {
      return this.seen === null ? undefined : parseEntry(this.seen);
    } catch (error) {
      if (error instanceof StorageError) this.unreadable = error;
      throw error;
    }
  }

  private put(entry: Entry): void {
    const text = entryText({ ...entry, hasThreads: this.hasThreads || undefined });
    if (text !== this.seen) useLocalStorage((storage) => storage.setItem(this.key, text));
    this.seen = text;
  }
}
