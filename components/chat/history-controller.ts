import type { ReactiveController } from 'lit';
import type { Conversation } from '../../src/chat/conversation.js';
import { createId } from '../../src/message/message.js';
import type { ThreadStore } from '../../src/threads/thread.js';
import type { Conversations } from './conversations.js';
import { OwnerName } from './owner-name.js';
import { StorageController } from './storage-controller.js';
import { deleteSignedOutData, ThreadsController } from './threads-controller.js';
import type { KeeperHost } from '../threads/keeper.js';

type Host = KeeperHost & { storageKey?: string; store?: string | ThreadStore; threads: boolean; resume: boolean };

/** What the page has changed since the last update. */
interface Changes {
  hasNewId: boolean;
  /** Messages were assigned, and the conversation holds them. */
  isReplaced: boolean;
  /** The conversation was left because of another `chat-id`. */
  hasOtherId: boolean;
}

/** The storage key of a chat that has `threads`, and has never had a key or a store. */
const DEFAULT_KEY = 'outkit-chat';

/**
 * Decides which conversation the host holds and where it is kept, from its `messages`, `chat-id`, `storage-key`,
 * `store` and `threads`. A page may assign them in any order, and the same ones again on every render.
 *
 * `storage` keeps one conversation in the key's entry, which can be read at once. `threads` takes over for a list, for
 * a store, and for a conversation that has outgrown the entry.
 */
export class HistoryController implements ReactiveController {
  readonly storage: StorageController;
  readonly threads: ThreadsController;
  /** The `chat-id` that the page has assigned. */
  givenId?: string;
  /** Goes up whenever a conversation is left for one that may be another user's. */
  departures = 0;
  private readonly key = new OwnerName<string>();
  private readonly store = new OwnerName<string | ThreadStore>();
  private readonly id = new OwnerName<string>();
  private hasList = false;
  private assigned?: string;
  /** What was assigned since the id was last applied, so that a change of both counts as one. */
  private newlyAssigned?: string;
  /** The messages come from `assign`, and are under no key yet: they may belong to one that the page has yet to assign. */
  private isReplaced = false;
  private needsRecovery = true;

  /** `onLeave` must drop whatever the host keeps of a conversation beside its messages. */
  constructor(
    private readonly host: Host,
    private readonly conversations: Conversations,
    private readonly onLeave: () => void,
  ) {
    const onRemoved = (): void => {
      this.leave([]);
      void deleteSignedOutData();
    };
    this.storage = new StorageController(host, conversations, {
      onRemoved,
      onOutgrown: ({ keepsCurrent }) => this.threads.start({ key: this.key.value, hasList: false, keepsCurrent }),
    });
    this.threads = new ThreadsController(host, conversations, {
      onRemoved,
      getOwnerId: () => (this.isIdOfThread ? undefined : this.id.value),
    });
    host.addController(this);
  }

  get idInUse(): string {
    const isOpen = this.isIdOfThread && this.threads.keeper && this.givenId === this.id.value;
    return isOpen ? this.conversation.id : (this.givenId ?? this.conversation.id);
  }

  private get conversation(): Conversation {
    return this.conversations.current;
  }

  /** `chat-id` names one conversation of many, and not a user. */
  private get isIdOfThread(): boolean {
    return this.hasList || !!this.store.value;
  }

  assign(messages: readonly unknown[]): void {
    const json = JSON.stringify(messages);
    if (json !== this.assigned && json !== JSON.stringify(this.conversation.messages)) {
      this.noticeRemoval();
      if (this.threads.isOn) this.conversations.current = Object.assign(this.conversations.create(), { messages });
      else this.storage.setAside(() => Object.assign(this.conversation, { messages }));
      this.isReplaced = true;
      this.needsRecovery = true;
    }
    this.assigned = json;
    this.newlyAssigned = json;
    // With no update on its way, no id was assigned along with them.
    queueMicrotask(() => {
      if (!this.host.isUpdatePending) this.newlyAssigned = undefined;
    });
  }

  /**
   * Does `action` on the conversation that the next update would show: at once if that is known, and else when it has
   * been read. If the user changes meanwhile, it is not done.
   */
  async withConversation(action: (conversation: Conversation) => Promise<void> | void): Promise<void> {
    this.noticeRemoval();
    this.apply();
    const { departures } = this;
    while (this.threads.opening) await this.threads.opening;
    if (departures === this.departures) await action(this.conversation);
  }

  /** Starts a new conversation. Unless there is a list to find the old one in, that is removed. */
  clear(): void {
    if (this.threads.keeper) return this.threads.keeper.startOver();
    this.conversation.clear();
    this.storage.clear();
  }

  noteChange(conversation: Conversation): void {
    if (this.threads.isOn) this.threads.keeper?.noteChange(conversation);
    else if (conversation === this.conversation) this.storage.save();
  }

  hostUpdate(): void {
    this.apply();
    if (!this.host.isConnected || !this.needsRecovery) return;
    this.needsRecovery = false;
    this.storage.recover();
  }

  hostConnected(): void {
    if (this.needsRecovery) this.host.requestUpdate();
  }

  hostDisconnected(): void {
    const { host } = this;
    // An element that is only being moved is connected again by then.
    queueMicrotask(() => {
      if (host.isConnected) return;
      const inUse = this.threads.keeper?.threads.threadsInUse.map(({ conversation }) => conversation);
      for (const conversation of (inUse ?? [this.conversation]).filter(({ isBusy }) => isBusy)) {
        // With `resume` the answer runs on, for whichever element comes next to pick up.
        if (host.resume) conversation.detach();
        else conversation.stop();
        this.needsRecovery = true;
      }
    });
  }

  private noticeRemoval(): void {
    this.storage.noticeRemoval();
    this.threads.keeper?.isSignedIn();
  }

  private apply(): void {
    const { newlyAssigned = '[]', isReplaced, host, storage, threads, givenId } = this;
    this.newlyAssigned = undefined;
    this.isReplaced = false;
    const hasList = !!host.threads;
    const places = [this.key.changeTo(host.storageKey || undefined), this.store.changeTo(host.store || undefined)];
    const hasMoved = hasList !== this.hasList || places.includes('first');
    const isOtherId = givenId !== this.id.value && this.id.hasHadValue && givenId !== this.conversation.id;
    const hasOtherId = isOtherId && !hasList && !host.store;

    // The last owner's conversation is saved under the last owner's id, so the id changes only after this.
    if (places.includes('other')) storage.setAside(() => this.leave(isReplaced ? this.conversation.shown : []));
    else if (hasOtherId) storage.setAside(() => this.leave(JSON.parse(newlyAssigned)));
    else if (hasMoved && threads.keeper?.isCurrentChosen === false) this.leave([]);
    else if (hasMoved) threads.stop();
    this.hasList = hasList;
    const changes = { hasNewId: this.id.changeTo(givenId) !== 'none', isReplaced, hasOtherId };

    if (this.isIdOfThread) this.applyToStore(changes);
    else if (!threads.isOn) this.applyToEntry(changes);
    else if (isReplaced) threads.showAssigned();
    if (givenId && !this.isIdOfThread) this.conversation.id = givenId;
  }

  private applyToStore({ hasNewId, isReplaced }: Changes): void {
    const { threads, hasList, givenId: wantedId } = this;
    const store = this.store.value;
    const mayUseDefault = !this.key.hasHadValue && !this.store.hasHadValue;
    const key = this.key.value ?? (mayUseDefault ? DEFAULT_KEY : undefined);
    this.storage.useKey(undefined);
    if (!threads.isOn && (key || store)) threads.start({ key, store, hasList, wantedId, keepsCurrent: !isReplaced });
    else if (hasNewId) threads.open(wantedId, { hasStandIn: isReplaced });
    else if (isReplaced) threads.showAssigned();
  }

  private applyToEntry({ hasNewId, isReplaced, hasOtherId }: Changes): void {
    const { conversation, storage, givenId } = this;
    const held = conversation.shown;
    const hasNewKey = storage.key !== this.key.value;
    storage.useKey(this.key.value);
    storage.useId(givenId);
    if (hasNewKey || (hasNewId && !held.length)) {
      storage.load();
      this.needsRecovery = true;
    }
    if (hasNewKey) void deleteSignedOutData();
    if (givenId) conversation.id = givenId;

    if (conversation.shown !== held) return;
    // Messages that come along with a key only stand in for a stored conversation, until the reader adds to them.
    if (hasNewKey && isReplaced) return;
    if (isReplaced && !held.length && !hasOtherId) storage.clear();
    else if (isReplaced || hasNewKey || hasNewId) storage.save();
  }

  private leave(messages: readonly unknown[]): void {
    this.threads.stop();
    Object.assign(this.conversation, { messages, id: createId() });
    this.departures++;
    this.needsRecovery = true;
    this.onLeave();
  }
}
