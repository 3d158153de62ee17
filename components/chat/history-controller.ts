import type { LitElement, ReactiveController } from 'lit';
import type { Conversation } from '../../src/chat/conversation.js';
import type { StorageController } from './storage-controller.js';

type Host = LitElement & { chatId?: string; storageKey?: string; resume: boolean };

/**
 * Decides which conversation the host holds, from its `messages`, `chat-id` and `storage-key`, and picks up an answer
 * that was cut off there. A page may assign them in any order, and the same ones again on every render.
 */
export class HistoryController implements ReactiveController {
  private assigned?: string;
  /** What was assigned since the id was last applied, so that a change of both counts as one. */
  private newlyAssigned?: string;
  private id?: string;
  private needsRecovery = true;

  constructor(
    private readonly host: Host,
    private readonly conversation: Conversation,
    private readonly storage: StorageController,
  ) {
    host.addController(this);
  }

  assign(messages: readonly unknown[]): void {
    const json = JSON.stringify(messages);
    if (json !== this.assigned && json !== JSON.stringify(this.conversation.messages)) {
      this.storage.replace(messages);
      this.needsRecovery = true;
    }
    this.assigned = json;
    this.newlyAssigned = json;
    // With no update on its way, no id was assigned along with them.
    queueMicrotask(() => {
      if (!this.host.isUpdatePending) this.newlyAssigned = undefined;
    });
  }

  /** A method that is called ahead of an update needs this, to see the same conversation that the update would. */
  apply(): void {
    const { id: before, newlyAssigned = '[]', conversation, host } = this;
    const hasNewKey = this.storage.use(host.storageKey);
    const id = host.chatId;
    this.id = id;
    const hasNewId = !!id && !!before && id !== before;
    this.newlyAssigned = undefined;
    if (id) conversation.id = id;
    if (hasNewId && !hasNewKey) conversation.messages = JSON.parse(newlyAssigned);
    if (hasNewId || hasNewKey) this.needsRecovery = true;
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
}
