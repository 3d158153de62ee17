/** Calls `listener` when `signal` aborts, or now if it already has. */
export function whenAborted(signal: AbortSignal, listener: () => void): void {
  if (signal.aborted) listener();
  else signal.addEventListener('abort', listener, { once: true });
}

/** A controller that also aborts with `parent`. */
export function childController(parent?: AbortSignal): AbortController {
  const controller = new AbortController();
  if (parent) whenAborted(parent, () => controller.abort(parent.reason));
  return controller;
}

/** Aborts with a `TimeoutError` after `ms`, unless the function that it returns is called first. */
export function abortAfter(controller: AbortController, ms: number | undefined, what: string): () => void {
  if (ms === undefined) return () => {};
  const timeOut = (): void =>
    controller.abort(new DOMException(`${what} took more than ${ms / 1000} seconds.`, 'TimeoutError'));
  const timer = setTimeout(timeOut, ms);
  return () => clearTimeout(timer);
}

/** Settles as `work` does, or rejects when `signal` aborts: a model or a tool may ignore its signal. */
export function unlessAborted<Result>(work: PromiseLike<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    whenAborted(signal, abort);
    void Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort));
  });
}
