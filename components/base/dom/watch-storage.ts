/** No event tells a tab of what it has itself removed from `localStorage`, so it looks this often. */
const LOOK_INTERVAL_MS = 500;

interface Listener {
  /** It is time to look whether the entry is still there. */
  onLook(): void;
  /** Another tab has changed or removed the entry. */
  onEvent(event: StorageEvent): void;
}

/** Watches the entry under `key` in `localStorage`, until `signal` aborts. */
export function watchStorage(key: string, { onLook, onEvent }: Listener, signal: AbortSignal): void {
  const timer = setInterval(onLook, LOOK_INTERVAL_MS);
  signal.addEventListener('abort', () => clearInterval(timer));
  const onStorage = (event: StorageEvent): void => {
    // An event without a key stands for `clear()`.
    if ((event.key ?? key) === key && event.storageArea !== sessionStorage) onEvent(event);
  };
  addEventListener('storage', onStorage, { signal });
}
