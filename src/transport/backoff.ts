/** No wait is longer. A server that asks for more gets its error shown instead. */
export const MAX_WAIT_MS = 30_000;

/** How long to wait before the retry that follows `failures` earlier ones. `Retry-After` is a floor. */
export function waitBefore(failures: number, baseMs: number, retryAfter?: string | null): number {
  const backoff = Math.min(baseMs * 2 ** failures, MAX_WAIT_MS) * (0.5 + Math.random() / 2);
  const asked = !retryAfter
    ? 0
    : /^[\d.]+$/.test(retryAfter)
      ? +retryAfter * 1000
      : Date.parse(retryAfter) - Date.now();
  return Math.max(backoff, asked || 0);
}

/** Rejects with the signal's reason as soon as it aborts. */
export function sleep(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal.reason);
    };
    const timer = setTimeout(() => {
      signal.removeEventListener('abort', abort);
      resolve();
    }, ms);
    signal.addEventListener('abort', abort, { once: true });
  });
}
