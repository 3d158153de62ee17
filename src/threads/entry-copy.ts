import { StorageError } from '../chat/storage-error.js';
import type { KeyEntry } from './key-entry.js';
import type { LiveThread } from './live-thread.js';
import type { Threads } from './threads.js';

/** Keeps a storage key's entry up to date with the open conversation. */
export class EntryCopy {
  /** The thread that the entry holds. Until the store has it too, no other may take its place. */
  private thread?: LiveThread;
  /** What was last written, of which only a change is worth writing. */
  private written: unknown[] = [];

  /** With a store in the browser the entry always holds the messages. With any other, only while they are not saved. */
  constructor(
    private readonly entry: KeyEntry,
    private readonly options: { holdsSavedMessages: boolean; getOwnerId(): string | undefined },
  ) {}

  /** Says that the entry holds this thread already. */
  holds(thread: LiveThread | undefined): void {
    this.thread = thread;
  }

  /** Makes the next `update` write, even if only an arriving answer has grown. */
  invalidate(): void {
    this.written = [];
  }

  update(threads: Threads): void {
    const isHeld = this.thread && !threads.isSaved(this.thread) && threads.threadsInUse.includes(this.thread);
    const thread = isHeld && this.thread ? this.thread : threads.current;
    // Until there is something to note, the entry stays as it is. After a sign-out, it stays away.
    if (thread.isEmpty && (thread.needsLoad || (!this.thread && !thread.hasChanges))) return;
    this.thread = thread;
    const ownerId = this.options.getOwnerId();
    const isSaved = threads.isSaved(thread) && !thread.conversation.isBusy;
    const state = [thread, thread.conversation.shown, thread.draft, isSaved, ownerId];
    if (state.every((value, index) => value === this.written[index])) return;
    this.written = state;
    const name = ownerId ? { id: ownerId, isIdGiven: true, threadId: thread.id } : { id: thread.id };
    const isCopied = this.options.holdsSavedMessages || !isSaved;
    const content = isCopied ? { messages: thread.messages, draft: thread.draft || undefined } : { messages: [] };
    const fits = this.tryToWrite({ ...name, ...content });
    if (!fits && threads.isSaved(thread)) this.tryToWrite(name);
  }

  /** The copy is a safeguard. Its failure is no news while the store works, and else the store reports one. */
  private tryToWrite(content: Parameters<KeyEntry['write']>[0]): boolean {
    try {
      this.entry.write(content);
      return true;
    } catch (error) {
      if (error instanceof StorageError) return false;
      throw error;
    }
  }
}
