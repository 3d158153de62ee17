import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Conversation } from '../../src/chat/conversation.js';
import { StorageError } from '../../src/chat/storage-error.js';
import { ChatStorage } from '../../src/chat/storage.js';
import { emit } from '../base/events.js';
import type { Conversations } from './conversations.js';
import { watchStorage } from '../base/dom/watch-storage.js';

interface Listener {
  /** A page has removed the stored conversation, which is how it signs a user out. */
  onRemoved(): void;
  /** The key's conversation belongs in IndexedDB. With `keepsCurrent` the one that the chat holds has yet to be saved. */
  onOutgrown(options: { keepsCurrent: boolean }): void;
}

/** Keeps a conversation under a storage key, in step with other tabs, and reports each new fault once. */
export class StorageController implements ReactiveController {
  error?: StorageError;
  private storage?: ChatStorage;
  private isSaving = true;
  private watching?: AbortController;

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly conversations: Conversations,
    private readonly listener: Listener,
  ) {
    host.addController(this);
  }

  get key(): string | undefined {
    return this.storage?.key;
  }

  private get conversation(): Conversation {
    return this.conversations.current;
  }

  /** Saves what the conversation holds under the old key, and then makes a change that is not to be saved there. */
  setAside(change: () => void): void {
    this.saveProgress();
    this.withoutSaving(change);
  }

  /** From now on the conversation is kept under `key`, or nowhere. */
  useKey(key: string | undefined): void {
    if (key === this.key) return;
    this.storage = key ? new ChatStorage(key) : undefined;
    this.error = undefined;
    this.watch();
  }

  /** From now on the conversation belongs to this id of the page's, or to none. */
  useId(id: string | undefined): void {
    if (this.storage) this.storage.givenId = id;
  }

  /** What is stored takes the place of the conversation. */
  load(): void {
    this.withoutSaving(() => this.useStorage((storage) => Object.assign(this.conversation, storage.load())));
    if (this.storage?.hasVault) this.handOver({ keepsCurrent: false });
    else this.noteBase();
  }

  save(): void {
    const { conversation } = this;
    if (!this.isSaving || !conversation.shown.length) return;
    this.useStorage((storage) => (storage.wasRemoved ? this.forget() : this.write(storage)));
  }

  noticeRemoval(): void {
    try {
      if (this.storage?.wasRemoved) this.forget();
    } catch (error) {
      // The next save reports it.
      if (!(error instanceof StorageError)) throw error;
    }
  }

  clear(): void {
    this.useStorage((storage) => storage.clear());
  }

  /** Deals with a cut-off answer, and saves nothing yet: another tab may still be receiving it. */
  recover(): void {
    this.withoutSaving(() => void this.conversation.recover());
    this.noteBase();
  }

  hostConnected(): void {
    this.watch();
    this.noticeRemoval();
  }

  hostDisconnected(): void {
    this.watching?.abort();
  }

  private watch(): void {
    this.watching?.abort();
    if (!this.storage || !this.host.isConnected) return;
    this.watching = new AbortController();
    const { signal } = this.watching;
    addEventListener('pagehide', this.saveProgress, { signal });
    watchStorage(this.storage.key, { onLook: () => this.noticeRemoval(), onEvent: this.onStorage }, signal);
  }

  private write(storage: ChatStorage): void {
    try {
      storage.save(this.conversation);
    } catch (error) {
      if (Object(error).reason !== 'full') throw error;
      return this.handOver({ keepsCurrent: true });
    }
    if (storage.hasVault) this.handOver({ keepsCurrent: true });
    else if (storage.isBehind && !this.conversation.isBusy) this.load();
  }

  private handOver(options: { keepsCurrent: boolean }): void {
    this.useKey(undefined);
    this.listener.onOutgrown(options);
  }

  /** What the conversation holds now is no change of the reader's, and so gives way to another tab's. */
  private noteBase(): void {
    if (this.storage && !this.conversation.isBusy) this.storage.base = this.conversation.shown;
  }

  private readonly saveProgress = (): void => {
    if (this.conversation.isBusy) this.save();
  };

  private readonly onStorage = ({ newValue }: StorageEvent): void => {
    if (newValue === null) this.forget();
    else if (!this.conversation.isBusy && !this.error) this.load();
  };

  private forget(): void {
    this.withoutSaving(this.listener.onRemoved);
    this.load();
  }

  private withoutSaving(change: () => void): void {
    this.isSaving = false;
    try {
      change();
    } finally {
      this.isSaving = true;
    }
  }

  /** Does `action` if there is a storage key, and keeps `error` true to how it went. */
  private useStorage(action: (storage: ChatStorage) => void): void {
    const before = this.error;
    try {
      if (this.storage) action(this.storage);
      this.error = undefined;
    } catch (error) {
      if (!(error instanceof StorageError)) throw error;
      this.error = error;
      if (error.reason !== before?.reason) emit(this.host, 'outkit-error', { error });
    }
    if (this.error?.reason !== before?.reason) this.host.requestUpdate();
  }
}
