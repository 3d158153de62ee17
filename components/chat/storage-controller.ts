import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Conversation } from '../../src/chat/conversation.js';
import { createId } from '../../src/chat/message.js';
import { ChatStorage, StorageError } from '../../src/chat/storage.js';
import { emit } from '../shared/events.js';

/** Keeps a conversation under a storage key, in step with other tabs, and reports each new fault once. */
export class StorageController implements ReactiveController {
  error?: StorageError;
  private storage?: ChatStorage;
  private isLoading = false;

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly conversation: Conversation,
  ) {
    host.addController(this);
  }

  /**
   * What is stored under `key` takes the place of the conversation. Changing to an unused key starts a new one.
   * Returns whether the key has changed.
   */
  use(key: string | undefined): boolean {
    if ((key || undefined) === this.storage?.key) return false;
    const hadKey = !!this.storage;
    this.save();
    this.storage = key ? new ChatStorage(key) : undefined;
    this.load(hadKey && !!key);
    return true;
  }

  readonly save = (): void => {
    const { conversation } = this;
    if (!this.isLoading && conversation.shown.length) this.attempt((storage) => storage.save(conversation));
  };

  clear(): void {
    this.attempt((storage) => storage.clear());
  }

  /** Deals with a cut-off answer, and saves nothing yet: another tab may still be receiving it. */
  recover(): void {
    this.isLoading = true;
    void this.conversation.recover();
    this.isLoading = false;
  }

  hostConnected(): void {
    addEventListener('pagehide', this.saveProgress);
    addEventListener('storage', this.onStorage);
  }

  hostDisconnected(): void {
    removeEventListener('pagehide', this.saveProgress);
    removeEventListener('storage', this.onStorage);
  }

  private readonly saveProgress = (): void => {
    if (this.conversation.isBusy) this.save();
  };

  private readonly onStorage = ({ key }: StorageEvent): void => {
    if (key === this.storage?.key && !this.conversation.isBusy && !this.error) this.load(true);
  };

  private load(startsAfresh: boolean): void {
    const { conversation } = this;
    this.isLoading = true;
    if (startsAfresh) Object.assign(conversation, { messages: [], id: createId() });
    this.attempt((storage) => Object.assign(conversation, storage.load()));
    this.isLoading = false;
  }

  private attempt(action: (storage: ChatStorage) => void): void {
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
