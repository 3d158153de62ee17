import type { Conversation } from '../chat/conversation.js';
import type { Entry } from '../chat/entry.js';
import type { StorageError } from '../chat/storage-error.js';
import { LiveThread } from './live-thread.js';
import { StoreWork } from './store-work.js';
import { ThreadList } from './thread-list.js';
import { readThread, type CheckedThread, type ThreadStore, type ThreadSummary } from './thread.js';

export interface ThreadsListener {
  createConversation(): Conversation;
  /** `current` is another thread. */
  onOpen(): void;
  /** The list, the error or a thread has changed. */
  onChange(): void;
  /** The store now holds something else under this id. */
  onStored(id: string): void;
}

/** No thread has this id. */
const LIST = '';

/**
 * The conversations in one store, without any DOM. One is `current`. The others stay in use for as long as their answer
 * arrives or they have something to save.
 */
export class Threads {
  readonly list: ThreadList;
  current: LiveThread;
  /** The thread that was deleted last, for as long as that can be undone. */
  removed?: CheckedThread;
  /** Resolves once the current thread has been read. It is missing from then on. */
  opening?: Promise<void>;
  private readonly inUse = new Map<string, LiveThread>();
  private readonly work = new StoreWork(() => this.afterWork());
  /** The conversation with no message yet, which keeps its draft while another is open. */
  private blank?: LiveThread;

  /** `first` is current until another is opened, and is saved once it changes. */
  constructor(
    private readonly store: ThreadStore,
    first: Conversation,
    private readonly listener: ThreadsListener,
  ) {
    this.list = new ThreadList(store);
    this.current = this.use(first);
  }

  get error(): StorageError | undefined {
    return this.work.error;
  }

  get items(): ThreadSummary[] {
    const listed = [...this.inUse.values()].filter((thread) => !thread.isEmpty && !this.isSaved(thread));
    return this.list.itemsWith(listed.filter(({ needsLoad }) => !needsLoad).map(({ summary }) => summary));
  }

  get threadsInUse(): LiveThread[] {
    return [...this.inUse.values()];
  }

  isSaved(thread: LiveThread): boolean {
    return (!thread.hasChanges || thread.isEmpty) && !this.work.has(thread.id);
  }

  /** An id that the store does not know opens an empty conversation, or one with the messages of `standIn`. */
  open(id: string, standIn?: Conversation): void {
    if (id === this.current.id && !standIn) return;
    const thread = this.inUse.get(id) ?? this.useStored(id);
    this.show(thread);
    if (!thread.needsLoad) return;
    const opening = this.load(thread).then((hasLoaded) => {
      if (hasLoaded && thread.isEmpty && standIn?.shown.length) thread.conversation.messages = standIn.shown;
      if (this.opening !== opening) return;
      this.opening = undefined;
      this.listener.onChange();
    });
    this.opening = opening;
  }

  /** Opens a conversation that is not stored yet, by default an empty one. */
  startNew(conversation?: Conversation): void {
    const { current, blank } = this;
    if (conversation) this.show(this.use(conversation));
    else if (current.isEmpty && !current.needsLoad && !current.isStored) return;
    else this.show(blank?.isEmpty ? blank : this.use(this.listener.createConversation()));
  }

  /** Takes in the conversation that an entry holds. It is joined with the store's, so doing it twice is harmless. */
  takeIn({ id, messages = [], draft }: Entry): void {
    if (this.inUse.has(id) || (!messages.length && !draft)) return;
    const thread = this.useStored(id, messages);
    thread.edit(draft ? { draft } : {});
    void this.load(thread);
  }

  /** To be called when any conversation has changed. */
  noteChange(conversation: Conversation): void {
    const thread = this.threadsInUse.find((known) => known.conversation === conversation);
    if (thread?.noteChange()) this.save(thread);
  }

  save(thread: LiveThread): void {
    if (thread.hasChanges && !thread.isEmpty) void this.work.add(thread.id, this.saving(thread));
    this.listener.onChange();
  }

  /** Reads the list again, for a new query or for the same. */
  async search(query = this.list.query): Promise<void> {
    await this.work.add(LIST, { failure: 'unavailable', work: () => this.list.reload(query) });
  }

  async loadMore(): Promise<void> {
    await this.work.add(LIST, { failure: 'unavailable', work: () => this.list.loadMore() });
  }

  /** Reads again what another tab or device may have changed. */
  refresh(id = this.current.id): void {
    const thread = this.inUse.get(id);
    // An arriving answer's next save finds out by itself. Two such tabs would else make each other save without end.
    if (thread && !thread.conversation.isBusy) void this.load(thread);
  }

  rename(id: string, title: string): void {
    const thread = this.inUse.get(id) ?? this.useStored(id);
    const listed = this.items.find((summary) => summary.id === id);
    if (listed) this.list.note(id, { ...listed, title });
    thread.edit({ title });
    void this.work.add(id, this.saving(thread));
    this.listener.onChange();
  }

  /** The whole thread, or nothing if it cannot be read. */
  async read(id: string): Promise<CheckedThread | undefined> {
    const thread = this.inUse.get(id) ?? this.useStored(id);
    if (thread.needsLoad) await this.load(thread, { recovers: false });
    return thread.needsLoad ? undefined : { ...thread.summary, messages: thread.messages, draft: thread.draft };
  }

  /** Stops the thread's answer, and deletes it from the store at once. `removed` keeps a copy. */
  async remove(id: string): Promise<void> {
    this.inUse.get(id)?.conversation.stop();
    const copy = await this.read(id);
    this.drop(id);
    this.removed = copy && readThread(copy);
    const work = async (): Promise<void> => {
      await this.store.remove(id);
      this.list.note(id);
      this.listener.onStored(id);
    };
    await this.work.add(id, { failure: 'unavailable', work });
  }

  undoRemove(): void {
    if (!this.removed) return;
    const { id, title, updatedAt, messages, draft } = this.removed;
    this.removed = undefined;
    const thread = this.useStored(id, messages);
    thread.edit({ title, updatedAt, draft });
    this.list.note(id, thread.summary);
    if (this.current.isEmpty && !this.current.draft) this.show(thread);
    this.save(thread);
  }

  retry(): void {
    this.work.retryNow();
  }

  /** Resolves when the store has nothing more to do for now. */
  whenIdle(): Promise<void> {
    return this.work.whenIdle();
  }

  /** Nothing is asked of the store after this. */
  close(): void {
    this.work.close();
  }

  private use(conversation: Conversation): LiveThread {
    const thread = new LiveThread(conversation.id, conversation, this.store);
    this.inUse.set(thread.id, thread);
    return thread;
  }

  private useStored(id: string, messages: readonly unknown[] = []): LiveThread {
    const thread = this.use(Object.assign(this.listener.createConversation(), { id, messages }));
    thread.needsLoad = true;
    return thread;
  }

  private show(thread: LiveThread): void {
    const last = this.current;
    if (last.isEmpty && last.draft && !last.needsLoad) this.blank = last;
    else this.save(last);
    this.inUse.set(thread.id, thread);
    this.current = thread;
    this.opening = undefined;
    this.listener.onOpen();
    this.afterWork();
  }

  private drop(id: string): void {
    const thread = this.inUse.get(id);
    this.inUse.delete(id);
    this.list.note(id);
    if (thread) thread.hasChanges = false;
    if (thread === this.current) this.show(this.use(this.listener.createConversation()));
  }

  private load(thread: LiveThread, { recovers = true } = {}): Promise<boolean> {
    const work = async (): Promise<void> => {
      const { isStored: wasStored, needsLoad: isFirstLoad } = thread;
      await thread.load();
      const isDeletedElsewhere = wasStored && !thread.isStored && !thread.hasChanges && !thread.conversation.isBusy;
      if (isDeletedElsewhere) return this.drop(thread.id);
      if (recovers && isFirstLoad) thread.recover();
      if (thread.hasChanges) this.save(thread);
    };
    return this.work.add(thread.id, { failure: 'unavailable', work });
  }

  private saving(thread: LiveThread): Parameters<StoreWork['add']>[1] {
    const work = async (): Promise<void> => {
      if (!thread.hasChanges || this.inUse.get(thread.id) !== thread) return;
      await thread.save();
      if (!thread.isStored || this.inUse.get(thread.id) !== thread) return;
      this.list.note(thread.id, thread.summary);
      this.listener.onStored(thread.id);
    };
    return { failure: 'unsaved', work };
  }

  private afterWork(): void {
    for (const thread of this.inUse.values()) {
      if (thread !== this.current && !thread.conversation.isBusy && this.isSaved(thread)) this.inUse.delete(thread.id);
    }
    this.listener.onChange();
  }
}
