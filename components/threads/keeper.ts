import type { LitElement } from 'lit';
import type { Conversation, ConversationOptions } from '../../src/chat/conversation.js';
import type { Entry } from '../../src/chat/entry.js';
import { StorageError } from '../../src/chat/storage-error.js';
import { createId } from '../../src/message/message.js';
import { browserStore, deleteAbandonedVaults } from '../../src/threads/browser-store.js';
import { EntryCopy } from '../../src/threads/entry-copy.js';
import { KeyEntry } from '../../src/threads/key-entry.js';
import type { ThreadStore } from '../../src/threads/thread.js';
import { Threads } from '../../src/threads/threads.js';
import { urlStore } from '../../src/threads/url-store.js';
import { emit } from '../base/events.js';
import { DraftLink } from './draft-link.js';
import { Sidebar } from './sidebar.js';
import { TabWatcher } from './tab-watcher.js';

export type KeeperHost = LitElement & ConversationOptions & { draft: string };

/** The chat's conversations, of which it shows `current`. */
interface Conversations {
  current: Conversation;
  create(): Conversation;
}

export interface KeeperSettings {
  /** A storage key, a store, or both. With a key alone, the conversations are in IndexedDB. */
  key?: string;
  store?: string | ThreadStore;
  hasList: boolean;
  /** The conversation that the chat holds stays open, and is saved. Else the stored one takes its place. */
  keepsCurrent: boolean;
  /** The thread to open, if not the one that was open last. */
  wantedId?: string;
}

export interface KeeperHooks {
  /** The page has removed the key's entry, which is how it signs a user out. */
  onRemoved(): void;
  /** The id under which alone the key's entry may be opened, if there is one. */
  getOwnerId(): string | undefined;
}

/** Keeps one user's conversations for a chat element, from `start()` until `close()`. */
export class ThreadKeeper {
  readonly threads: Threads;
  readonly sidebar?: Sidebar;
  private readonly entry?: KeyEntry;
  private readonly copy?: EntryCopy;
  private readonly tabs: TabWatcher;
  private readonly draft: DraftLink;
  /** What the entry held at the start. */
  private stored?: Entry;
  private ownerId?: string;
  private entryError?: StorageError;
  private reported?: StorageError;
  private choosing?: Promise<void>;
  /** The thread that opened by itself, and not by the reader's choice. */
  private restoredId?: string;
  private isClosed = false;

  constructor(
    private readonly host: KeeperHost,
    private readonly conversations: Conversations,
    private readonly settings: KeeperSettings,
    private readonly hooks: KeeperHooks,
  ) {
    const { key, store, hasList } = settings;
    this.entry = key ? new KeyEntry(key, { hasThreads: hasList }) : undefined;
    this.copy = this.entry && new EntryCopy(this.entry, { holdsSavedMessages: !store, getOwnerId: hooks.getOwnerId });
    this.stored = this.openEntry();
    const { current } = conversations;
    const isKept = settings.keepsCurrent && current.shown.length > 0;
    this.restoredId = isKept ? undefined : (settings.wantedId ?? this.stored?.id);
    // It only stands in for the stored conversation of that id.
    if (current.id === this.restoredId) current.id = createId();
    if (isKept && settings.wantedId) current.id = settings.wantedId;
    this.threads = new Threads(this.chooseStore(), conversations.current, {
      createConversation: () => conversations.create(),
      onOpen: () => this.onOpen(),
      onChange: () => this.onChange(),
      onStored: (id) => this.tabs.announce(id),
    });
    this.draft = new DraftLink(host, (thread) => {
      if (this.isSignedIn()) this.threads.save(thread);
    });
    this.sidebar = hasList ? new Sidebar(host, this.threads) : undefined;
    this.tabs = new TabWatcher(key, {
      onStorage: () => this.isSignedIn(),
      onStale: (id) => this.refresh(id),
      onLeave: () => this.saveProgress(),
      onOnline: () => this.retry(),
    });
  }

  get opening(): Promise<void> | undefined {
    return this.choosing ?? this.threads.opening;
  }

  get error(): StorageError | undefined {
    return this.entryError ?? this.threads.error;
  }

  /** Whether the open conversation is one that the reader began or chose in this page. */
  get isCurrentChosen(): boolean {
    return this.threads.current.id !== this.restoredId;
  }

  start(): void {
    const { threads, settings, stored, restoredId } = this;
    const first = threads.current;
    this.stored = undefined;
    if (stored) threads.takeIn(stored);
    this.copy?.holds(threads.threadsInUse.find(({ id }) => id === stored?.id));
    if (restoredId) threads.open(restoredId, first.conversation);
    else if (settings.keepsCurrent && !first.isEmpty) threads.noteChange(first.conversation);
    if (settings.hasList) void threads.search();
    const mayGuess = settings.store && !(settings.key && settings.hasList);
    if (mayGuess && !restoredId && first.isEmpty) this.choosing = this.openNewest();
    if (this.host.isConnected) this.connect();
    if (!settings.store) void deleteAbandonedVaults().catch(() => {});
    this.onChange();
  }

  connect(): void {
    this.tabs.start();
    this.sidebar?.connect();
  }

  disconnect(): void {
    this.saveProgress();
    this.tabs.stop();
    this.sidebar?.disconnect();
  }

  /** Saves what it safely can, and ends the answers of the conversations that are not open. */
  close(): void {
    const { threads } = this;
    const wasRemoved = this.checkEntry() === 'removed';
    // A server would get these saves with the next user's credentials. The entry's copy keeps what it lacks.
    const maySave = !wasRemoved && !this.settings.store;
    if (!maySave) threads.close();
    if (!wasRemoved) this.saveProgress();
    this.isClosed = true;
    for (const thread of threads.threadsInUse) {
      if (thread.conversation !== this.conversations.current) thread.conversation.detach();
      thread.letGo();
    }
    this.disconnect();
    void threads.whenIdle().then(() => threads.close());
  }

  noteChange(conversation: Conversation): void {
    if (this.isSignedIn()) this.threads.noteChange(conversation);
  }

  /** Opens a new conversation, by default an empty one. With no list to find it in, the old one is removed. */
  startOver(conversation?: Conversation): void {
    const { threads } = this;
    const old = threads.current;
    threads.startNew(conversation);
    if (this.settings.hasList || threads.current === old) return;
    void threads.remove(old.id);
    if (conversation) threads.noteChange(conversation);
  }

  hostUpdated(): void {
    const { threads } = this;
    const ownerId = this.hooks.getOwnerId();
    if (ownerId !== this.ownerId && this.isSignedIn()) this.copy?.update(threads);
    this.ownerId = ownerId;
    this.draft.takeFromBox(threads.current);
  }

  retry(): void {
    if (this.isSignedIn()) this.threads.retry();
  }

  /** Looks whether the key's entry is still there, and ends everything if it is not. */
  isSignedIn(): boolean {
    if (this.isClosed) return false;
    const state = this.checkEntry();
    if (state === 'removed') this.hooks.onRemoved();
    if (state === 'moved') this.saveAll();
    return state !== 'removed';
  }

  private chooseStore(): ThreadStore {
    const { store } = this.settings;
    if (store) return typeof store === 'string' ? urlStore(store, this.host) : store;
    if (!this.entry) throw new TypeError('Conversations need a storage key or a store.');
    return browserStore(this.entry);
  }

  private useEntry<Result>(action: (entry: KeyEntry) => Result): Result | undefined {
    try {
      return this.entry && action(this.entry);
    } catch (error) {
      if (!(error instanceof StorageError)) throw error;
      // A server's store does not depend on the entry.
      if (!this.settings.store) this.entryError = error;
      this.reportError();
    }
  }

  private openEntry(): Entry | undefined {
    const entry = this.useEntry((key) => key.open());
    const isForAnother = !this.settings.hasList && entry?.isIdGiven && entry.id !== this.hooks.getOwnerId();
    return !entry || isForAnother ? undefined : { ...entry, id: entry.threadId ?? entry.id };
  }

  private checkEntry(): ReturnType<KeyEntry['check']> | undefined {
    return this.useEntry((entry) => entry.check());
  }

  /** With no word of which conversation was open last, the newest is the best guess. */
  private async openNewest(): Promise<void> {
    const { threads } = this;
    const first = threads.current;
    await (this.settings.hasList ? threads.whenIdle() : threads.search());
    this.choosing = undefined;
    const [newest] = threads.items;
    if (!newest || this.isClosed || threads.current !== first || !first.isEmpty || first.draft) return;
    this.restoredId = newest.id;
    threads.open(newest.id);
    await threads.opening;
  }

  private refresh(id?: string): void {
    if (!this.isSignedIn()) return;
    this.threads.refresh(id);
    if (this.settings.hasList) void this.threads.search();
  }

  private saveAll(): void {
    for (const thread of this.threads.threadsInUse.filter(({ isStored }) => isStored)) {
      thread.edit({});
      this.threads.save(thread);
    }
  }

  /** Saves what is otherwise left for later: the draft, and the newest chunks of each answer. */
  private saveProgress(): void {
    if (this.isClosed || this.checkEntry() === 'removed') return;
    this.copy?.invalidate();
    for (const thread of this.threads.threadsInUse) {
      if (thread.conversation.isBusy) thread.edit({});
      if (thread.hasChanges) this.threads.save(thread);
    }
  }

  private onOpen(): void {
    const { current } = this.threads;
    // A draft that the page gave before any thread was open goes with the first.
    if (current.id !== this.restoredId || !this.draft.hasNewText) this.draft.putInBox(current);
    const isOther = current.id !== this.conversations.current.id;
    this.conversations.current = current.conversation;
    if (isOther && this.settings.hasList) emit(this.host, 'outkit-thread', { id: current.id });
  }

  private onChange(): void {
    if (!this.isSignedIn()) return;
    const { threads, host } = this;
    // A draft may have come with the thread's messages, or from another tab.
    if (!this.draft.hasNewText) this.draft.putInBox(threads.current);
    this.copy?.update(threads);
    this.reportError();
    host.requestUpdate();
  }

  private reportError(): void {
    const { error, reported } = this;
    this.reported = error;
    if (!error || error.reason === reported?.reason) return;
    this.host.requestUpdate();
    emit(this.host, 'outkit-error', { error });
  }
}
