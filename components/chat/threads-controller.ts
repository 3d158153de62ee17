import type { ReactiveController } from 'lit';
import { DATABASE_NAME } from '../../src/chat/entry.js';
import { StorageError } from '../../src/chat/storage-error.js';
import { emit } from '../base/events.js';
import type { Conversations } from './conversations.js';
import type { KeeperHost, KeeperHooks, KeeperSettings, ThreadKeeper } from '../threads/keeper.js';

const loadThreads = (): Promise<typeof import('../threads/index.js')> => import('../threads/index.js');

/** Deletes what IndexedDB still holds for users who have signed out. A browser that holds nothing loads no code for it. */
export async function deleteSignedOutData(): Promise<void> {
  try {
    const databases = await indexedDB.databases();
    if (databases.some(({ name }) => name === DATABASE_NAME)) await (await loadThreads()).deleteAbandonedVaults();
  } catch {
    // Nothing can open that data any more, and the next chat tries again.
  }
}

/** Starts and stops the keeping of a chat's conversations in a store. The code for that loads on first use. */
export class ThreadsController implements ReactiveController {
  keeper?: ThreadKeeper;
  private settings?: KeeperSettings;
  private loading?: Promise<void>;
  private loadError?: StorageError;

  constructor(
    private readonly host: KeeperHost,
    private readonly conversations: Conversations,
    private readonly hooks: KeeperHooks,
  ) {
    host.addController(this);
  }

  get isOn(): boolean {
    return !!this.settings;
  }

  /** Resolves once it is known which conversation is open, and that has been read. It is missing from then on. */
  get opening(): Promise<void> | undefined {
    return this.loading ?? this.keeper?.opening;
  }

  get error(): StorageError | undefined {
    return this.loadError ?? this.keeper?.error;
  }

  start(settings: KeeperSettings): void {
    this.stop();
    this.settings = settings;
    const loading = this.load(settings).then(() => {
      if (this.loading === loading) this.loading = undefined;
      this.host.requestUpdate();
    });
    this.loading = loading;
    this.host.requestUpdate();
  }

  /** The current conversation goes on, but is no longer saved. */
  stop(): void {
    this.keeper?.close();
    this.keeper = undefined;
    this.settings = undefined;
    this.loading = undefined;
    this.loadError = undefined;
  }

  /** Opens the thread with this id, or a new one. The current conversation may hold messages that stand in for it. */
  open(id: string | undefined, { hasStandIn }: { hasStandIn: boolean }): void {
    const standIn = hasStandIn ? this.conversations.current : undefined;
    if (this.settings) this.settings.wantedId = id;
    if (id) this.keeper?.threads.open(id, standIn);
    else this.keeper?.threads.startNew(standIn);
  }

  /** The page has assigned messages, and the current conversation holds them. */
  showAssigned(): void {
    if (this.keeper) this.keeper.startOver(this.conversations.current);
    else if (this.settings) this.settings.keepsCurrent = true;
  }

  retry(): void {
    if (this.loadError && this.settings) this.start({ ...this.settings, keepsCurrent: true });
    else this.keeper?.retry();
  }

  hostConnected(): void {
    this.keeper?.connect();
  }

  hostDisconnected(): void {
    this.keeper?.disconnect();
  }

  hostUpdated(): void {
    this.keeper?.hostUpdated();
  }

  private async load(settings: KeeperSettings): Promise<void> {
    const threads = await loadThreads().catch((cause) => new StorageError('unavailable', { cause }));
    if (this.settings !== settings) return;
    if (threads instanceof StorageError) {
      this.loadError = threads;
      emit(this.host, 'outkit-error', { error: threads });
      return;
    }
    this.keeper = new threads.ThreadKeeper(this.host, this.conversations, settings, this.hooks);
    this.keeper.start();
    await this.keeper.opening;
  }
}
