import { watchStorage } from '../base/dom/watch-storage.js';

interface Listener {
  /** `localStorage` may have changed. */
  onStorage(): void;
  /** Another tab has stored the thread with this id or, with none, anything may have changed. */
  onStale(id?: string): void;
  /** The page may be about to close. */
  onLeave(): void;
  onOnline(): void;
}

/** Tells of what happens around a chat: in other tabs, in its storage, and to its page. */
export class TabWatcher {
  private channel?: BroadcastChannel;
  private stopper?: AbortController;

  /** Tabs with the same storage key, or with none, hear of each other's saves. They tell each other no more than an id. */
  constructor(
    private readonly key: string | undefined,
    private readonly listener: Listener,
  ) {}

  start(): void {
    if (this.stopper) return;
    const { listener } = this;
    this.stopper = new AbortController();
    const { signal } = this.stopper;
    this.channel = new BroadcastChannel(`outkit-threads ${this.key ?? ''}`);
    this.channel.onmessage = ({ data }) => listener.onStale(String(data));
    const onVisibility = (): void => (document.hidden ? listener.onLeave() : listener.onStale());
    document.addEventListener('visibilitychange', onVisibility, { signal });
    if (this.key) watchStorage(this.key, { onLook: listener.onStorage, onEvent: listener.onStorage }, signal);
    addEventListener('pagehide', listener.onLeave, { signal });
    addEventListener('online', listener.onOnline, { signal });
  }

  stop(): void {
    this.stopper?.abort();
    this.channel?.close();
    this.stopper = undefined;
    this.channel = undefined;
  }

  announce(id: string): void {
    this.channel?.postMessage(id);
  }
}
