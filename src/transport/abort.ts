/**
 * Aborts `controller` when `signal` aborts, with the reason that `reasonOf` makes of the signal's. The result ends the
 * link. `AbortSignal.any` would do this, but is newer than the oldest browsers that the kit supports.
 */
export function forwardAbort(
  signal: AbortSignal,
  controller: AbortController,
  reasonOf: (reason: unknown) => unknown = (reason) => reason,
): () => void {
  const abort = (): void => controller.abort(reasonOf(signal.reason));
  if (signal.aborted) abort();
  signal.addEventListener('abort', abort);
  return () => signal.removeEventListener('abort', abort);
}

/** Settles as `work` does, or rejects with the signal's reason as soon as it aborts, even if `work` is stuck. */
export function untilAborted<Result>(work: Result | PromiseLike<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort));
  });
}

/** Rejects with the signal's reason as soon as it aborts. */
export async function sleep(ms: number, signal: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const elapsed = new Promise((resolve) => {
    timer = setTimeout(resolve, ms);
  });
  await untilAborted(elapsed, signal).finally(() => clearTimeout(timer));
}
