import { Conversation } from '../chat/conversation.js';
import { areSame, mergeMessages } from '../chat/merge.js';
import type { ConversationMessage } from '../chat/message.js';
import { StorageError } from '../chat/storage-error.js';
import { readThread, titleOf, type CheckedThread, type ThreadStore, type ThreadSummary } from './thread.js';

type Messages = readonly ConversationMessage[];

/** A save that is overtaken this often in a row is left to the next try. */
const MAX_CONFLICTS = 5;

/**
 * A thread that is in use: its conversation, and what has to be saved of it. When the store holds something newer,
 * both are joined. `load` and `save` must not overlap.
 */
export class LiveThread {
  /** The reader has changed something since the last save began. */
  hasChanges = false;
  /** The store may hold messages that have not been read yet, which a save would overwrite. */
  needsLoad = false;
  private stored?: CheckedThread;
  /** The messages that the conversation last had in common with the store. */
  private base: Messages = [];
  /** The store holds messages that the conversation lacks, because it cannot take them while an answer arrives. */
  private isBehind = false;
  /** The conversation is being brought up to date, which is no change by the reader. */
  private isCatchingUp = false;
  /** What the reader has set and is not saved yet. */
  private edits: Partial<Pick<CheckedThread, 'title' | 'draft' | 'updatedAt'>> = {};
  private lastMessageId?: string;
  private readonly createdAt = new Date().toISOString();

  constructor(
    readonly id: string,
    public conversation: Conversation,
    private readonly store: ThreadStore,
  ) {
    this.lastMessageId = conversation.shown.at(-1)?.id;
  }

  get isStored(): boolean {
    return !!this.stored;
  }

  get isEmpty(): boolean {
    return !this.conversation.shown.length;
  }

  get draft(): string {
    return this.edits.draft ?? this.stored?.draft ?? '';
  }

  get summary(): ThreadSummary {
    const { id, edits, stored, conversation } = this;
    const title = edits.title ?? (stored?.title || titleOf(conversation.shown));
    return { id, title, updatedAt: edits.updatedAt ?? stored?.updatedAt ?? this.createdAt };
  }

  /** The messages as they stand, with the newest chunks of an arriving answer. */
  get messages(): Messages {
    return this.conversation.isBusy ? this.conversation.messages : this.conversation.shown;
  }

  edit(edits: LiveThread['edits']): void {
    this.edits = { ...this.edits, ...edits };
    this.hasChanges = true;
  }

  /** To be called when the conversation has changed. Tells whether there is something to save. */
  noteChange(): boolean {
    const { isBusy, shown } = this.conversation;
    const isWritten = isBusy || shown.at(-1)?.id !== this.lastMessageId;
    this.lastMessageId = shown.at(-1)?.id;
    if (this.isCatchingUp) return false;
    this.edit(isWritten ? { updatedAt: new Date().toISOString() } : {});
    return true;
  }

  /** Keeps a copy of the conversation for the saves that are still to come, so that the chat may use it for others. */
  letGo(): void {
    this.conversation = Object.assign(new Conversation(), { shown: this.messages });
  }

  /** Takes in what the store holds. */
  async load(): Promise<void> {
    const loaded = await this.store.load(this.id);
    try {
      this.stored = loaded ? readThread(loaded) : undefined;
    } catch (cause) {
      throw new StorageError('corrupt', { cause });
    }
    const { stored } = this;
    this.needsLoad = false;
    this.isBehind = !!stored;
    if (!stored) return;
    const { messages, draft, title } = this.joined(this.messages);
    this.hasChanges = draft !== stored.draft || title !== stored.title || !areSame(messages, stored.messages);
    if (!this.hasChanges) this.edits = {};
    this.catchUp(messages);
  }

  /** Deals with an answer that was cut off, and saves nothing yet: another tab may still be receiving it. */
  recover(): void {
    const wasInStep = this.base === this.conversation.shown;
    this.quietly(() => void this.conversation.recover());
    if (wasInStep) this.base = this.conversation.shown;
  }

  async save(): Promise<void> {
    if (this.needsLoad) await this.load();
    for (let conflicts = 0; this.hasChanges && !this.isEmpty; conflicts++) {
      try {
        return await this.write();
      } catch (error) {
        this.hasChanges = true;
        if (Object(error).reason !== 'changed' || conflicts === MAX_CONFLICTS) throw error;
        await this.load();
      }
    }
  }

  private async write(): Promise<void> {
    const { messages, edits } = this;
    const thread = { ...this.joined(messages), revision: (this.stored?.revision ?? 0) + 1 };
    this.hasChanges = false;
    await this.store.save(thread);
    this.stored = thread;
    if (this.edits === edits) this.edits = {};
    this.base = messages;
    if (this.isBehind) this.catchUp(this.joined(this.messages).messages);
  }

  private joined(own: Messages): CheckedThread {
    const { base, stored, isBehind } = this;
    const messages = isBehind && stored ? mergeMessages(base, own, stored.messages) : own;
    return { ...this.summary, messages, draft: this.draft || undefined };
  }

  private catchUp(messages: Messages): void {
    const { conversation } = this;
    if (conversation.isBusy) return;
    if (!areSame(messages, conversation.shown)) this.quietly(() => Object.assign(conversation, { messages }));
    this.base = this.hasChanges ? (this.stored?.messages ?? []) : conversation.shown;
    this.isBehind = false;
  }

  private quietly(change: () => void): void {
    this.isCatchingUp = true;
    try {
      change();
    } finally {
      this.isCatchingUp = false;
    }
  }
}
