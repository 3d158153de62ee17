/** No wait is longer. A server that asks for more gets its error shown instead. */
export const MAX_WAIT_MS = 30_000;

/** The wait in milliseconds that a `Retry-After` header asks for, in seconds or as a date. */
function askedWait(retryAfter: string): number {
  const wait = /^[\d.]+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - Date.now();
  return Number.isNaN(wait) ? 0 : wait;
}

/** How long to wait before the retry that follows `failures` earlier ones. `Retry-After` is a floor. */
export function waitBefore(failures: number, baseMs: number, retryAfter?: string | null): number {
  // Chance spreads out the clients that one outage has failed at the same moment.
  const jitter = 0.5 + Math.random() / 2;
  const backoff = Math.min(baseMs * 2 ** failures, MAX_WAIT_MS) * jitter;
  return Math.max(backoff, retryAfter ? askedWait(retryAfter) : 0);
}
