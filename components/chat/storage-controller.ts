import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Conversation } from '../../src/chat/conversation.js';
import { ChatStorage, StorageError } from '../../src/chat/storage.js';
import { emit } from '../base/events.js';

/** Keeps a conversation under a storage key, in step with other tabs, and reports each new fault once. */
export class StorageController implements ReactiveController {
  error?: StorageError;
  private storage?: ChatStorage;
  private isSaving = true;

  /** `onRemoved` is called when a page has removed the stored conversation, which is how it signs a user out. */
  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly conversation: Conversation,
    private readonly onRemoved: () => void,
  ) {
    host.addController(this);
  }

  /** Saves what the conversation holds under the old key, and then makes a change that is not to be saved there. */
  setAside(change: () => void): void {
    this.saveProgress();
    this.withoutSaving(change);
  }

  /** From now on the conversation is kept under `key`, or nowhere. */
  useKey(key: string | undefined): void {
    this.storage = key ? new ChatStorage(key) : undefined;
  }

  /** From now on the conversation belongs to this id of the page's, or to none. */
  useId(id: string | undefined): void {
    if (this.storage) this.storage.givenId = id;
  }

  /** What is stored takes the place of the conversation. */
  load(): void {
    this.withoutSaving(() => this.useStorage((storage) => Object.assign(this.conversation, storage.load())));
  }

  save(): void {
    const { conversation } = this;
    if (!this.isSaving || !conversation.shown.length) return;
    this.useStorage((storage) => (storage.wasRemoved ? this.forget() : storage.save(conversation)));
  }

  /** No event tells a tab of what it has removed itself, or of what was removed while the element was out of the page. */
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
  }

  hostConnected(): void {
    addEventListener('pagehide', this.saveProgress);
    addEventListener('storage', this.onStorage);
    this.noticeRemoval();
  }

  hostDisconnected(): void {
    removeEventListener('pagehide', this.saveProgress);
    removeEventListener('storage', this.onStorage);
  }

  private readonly saveProgress = (): void => {
    if (this.conversation.isBusy) this.save();
  };

  /** An event without a key stands for `localStorage.clear()`. */
  private readonly onStorage = ({ key, newValue, storageArea }: StorageEvent): void => {
    if (!this.storage || (key !== null && key !== this.storage.key) || storageArea === sessionStorage) return;
    if (newValue === null) this.forget();
    else if (!this.conversation.isBusy && !this.error) this.load();
  };

  private forget(): void {
    this.withoutSaving(this.onRemoved);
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
