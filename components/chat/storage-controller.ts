import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Conversation } from '../../src/chat/conversation.js';
import { ChatStorage, StorageError } from '../../src/chat/storage.js';
import { createId } from '../../src/message/message.js';
import { emit } from '../base/events.js';

/** Keeps a conversation under a storage key, in step with other tabs, and reports each new fault once. */
export class StorageController implements ReactiveController {
  error?: StorageError;
  private storage?: ChatStorage;
  private isSaving = true;
  /** The messages come from `replace`, and are under no key yet. */
  private isReplaced = false;

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly conversation: Conversation,
  ) {
    host.addController(this);
  }

  /** Only the next `use` saves `messages`, because they may belong to a key that the page has yet to assign. */
  replace(messages: readonly unknown[]): void {
    this.saveProgress();
    this.withoutSaving(() => {
      this.conversation.messages = messages;
    });
    this.isReplaced = true;
  }

  /**
   * What is stored under `key` takes the place of the conversation. Changing to an unused key starts a new one, with
   * any messages that came along with it. Returns whether the key has changed.
   */
  use(key: string | undefined): boolean {
    const { isReplaced, conversation } = this;
    this.isReplaced = false;
    if ((key || undefined) === this.storage?.key) {
      if (isReplaced && conversation.shown.length) this.save();
      else if (isReplaced) this.clear();
      return false;
    }
    this.saveProgress();
    if (this.storage && key) this.startAfresh(isReplaced ? conversation.shown : []);
    this.storage = key ? new ChatStorage(key) : undefined;
    this.load();
    return true;
  }

  save(): void {
    const { conversation } = this;
    if (this.isSaving && conversation.shown.length) this.useStorage((storage) => storage.save(conversation));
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
  }

  hostDisconnected(): void {
    removeEventListener('pagehide', this.saveProgress);
    removeEventListener('storage', this.onStorage);
  }

  private readonly saveProgress = (): void => {
    if (this.conversation.isBusy) this.save();
  };

  private readonly onStorage = ({ key }: StorageEvent): void => {
    if (key !== this.storage?.key || this.conversation.isBusy || this.error) return;
    this.startAfresh([]);
    this.load();
  };

  private startAfresh(messages: readonly unknown[]): void {
    this.withoutSaving(() => Object.assign(this.conversation, { messages, id: createId() }));
  }

  private load(): void {
    this.withoutSaving(() => this.useStorage((storage) => Object.assign(this.conversation, storage.load())));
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
