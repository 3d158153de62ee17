import type { LitElement, ReactiveController } from 'lit';
import type { Conversation } from '../../src/chat/conversation.js';
import { createId } from '../../src/message/message.js';
import { StorageController } from './storage-controller.js';

type Host = LitElement & { storageKey?: string; resume: boolean };

/** The value in use of `storage-key` or `chat-id`, either of which may stand for a user. */
class OwnerName {
  value?: string;
  private hasHadValue = false;

  /** `first` names a conversation that has never had a name. After `other`, it is somebody else's turn. */
  changeTo(value: string | undefined): 'none' | 'first' | 'other' {
    if (value === this.value) return 'none';
    const change = this.hasHadValue ? 'other' : 'first';
    this.value = value;
    this.hasHadValue = true;
    return change;
  }
}

/**
 * Decides which conversation the host holds, from its `messages`, `chat-id` and `storage-key`, and picks up an answer
 * that was cut off there. A page may assign them in any order, and the same ones again on every render.
 */
export class HistoryController implements ReactiveController {
  readonly storage: StorageController;
  /** The `chat-id` that the page has assigned. */
  givenId?: string;
  /** Goes up whenever a conversation is left for one that may be another user's. */
  departures = 0;
  private readonly key = new OwnerName();
  private readonly id = new OwnerName();
  private assigned?: string;
  /** What was assigned since the id was last applied, so that a change of both counts as one. */
  private newlyAssigned?: string;
  /** The messages come from `assign`, and are under no key yet: they may belong to one that the page has yet to assign. */
  private isReplaced = false;
  private needsRecovery = true;

  /** `onLeave` must drop whatever the host keeps of a conversation beside its messages. */
  constructor(
    private readonly host: Host,
    private readonly conversation: Conversation,
    private readonly onLeave: () => void,
  ) {
    this.storage = new StorageController(host, conversation, () => this.leave([]));
    host.addController(this);
  }

  assign(messages: readonly unknown[]): void {
    const json = JSON.stringify(messages);
    if (json !== this.assigned && json !== JSON.stringify(this.conversation.messages)) {
      this.storage.noticeRemoval();
      this.storage.setAside(() => {
        this.conversation.messages = messages;
      });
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

  /** A method calls this first, to work on the same conversation that the next update would show. */
  prepare(): void {
    this.storage.noticeRemoval();
    this.apply();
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
    const { host, conversation } = this;
    // An element that is only being moved is connected again by then.
    queueMicrotask(() => {
      if (host.isConnected || !conversation.isBusy) return;
      // With `resume` the answer runs on, for whichever element comes next to pick up.
      if (host.resume) conversation.detach();
      else conversation.stop();
      this.needsRecovery = true;
    });
  }

  private apply(): void {
    const { newlyAssigned = '[]', isReplaced, conversation, storage, givenId } = this;
    this.newlyAssigned = undefined;
    this.isReplaced = false;
    const keyChange = this.key.changeTo(this.host.storageKey || undefined);
    const idChange = this.id.changeTo(givenId);
    const hasOtherId = idChange === 'other' && givenId !== conversation.id;

    if (keyChange === 'other') storage.setAside(() => this.leave(isReplaced ? conversation.shown : []));
    else if (hasOtherId) storage.setAside(() => this.leave(JSON.parse(newlyAssigned)));

    const held = conversation.shown;
    if (keyChange !== 'none') storage.useKey(this.key.value);
    storage.useId(givenId);
    if (keyChange !== 'none' || (idChange !== 'none' && !held.length)) {
      storage.load();
      this.needsRecovery = true;
    }
    if (givenId) conversation.id = givenId;

    if (conversation.shown !== held) return;
    // Messages that come along with a key only stand in for a stored conversation, until the reader adds to them.
    if (keyChange !== 'none' && isReplaced) return;
    if (isReplaced && !held.length && !hasOtherId) storage.clear();
    else if (isReplaced || keyChange !== 'none' || idChange !== 'none') storage.save();
  }

  private leave(messages: readonly unknown[]): void {
    Object.assign(this.conversation, { messages, id: createId() });
    this.departures++;
    this.needsRecovery = true;
    this.onLeave();
  }
}
