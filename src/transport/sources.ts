import { messageOf, networkError, OutkitError } from '../core/errors.js';

/** Answer text or a raw stream as strings or bytes, or events as objects. */
export type StreamSource = ReadableStream<string | object> | AsyncIterable<string | object>;

type Reader<Chunk> = Pick<ReadableStreamDefaultReader<Chunk>, 'read' | 'cancel'>;

/** Reads what `produce` yields. Cancelling aborts its signal, and so does `outer`. */
export function readerOfGenerator<Chunk>(
  produce: (signal: AbortSignal) => AsyncGenerator<Chunk>,
  outer?: AbortSignal | null,
): Reader<Chunk> {
  const controller = new AbortController();
  const abort = (): void => {
    const isTimeout = outer?.aborted && outer.reason?.name === 'TimeoutError';
    controller.abort(isTimeout ? new OutkitError('timeout', 'The request ran out of time. Try again.') : undefined);
  };
  if (outer?.aborted) abort();
  outer?.addEventListener('abort', abort);
  const chunks = produce(controller.signal);
  return {
    read: () => chunks.next() as Promise<ReadableStreamReadResult<Chunk>>,
    async cancel() {
      outer?.removeEventListener('abort', abort);
      controller.abort();
      await chunks.return(undefined);
    },
  };
}

/** An SDK throws its provider's errors; `fetch` throws a `TypeError` when the connection fails. */
function rethrow(cause: unknown): never {
  const { name, status } = Object(cause) as { name?: string; status?: unknown };
  if (cause instanceof OutkitError || name === 'AbortError') throw cause;
  if (name === 'TypeError') throw networkError(cause);
  const message = (cause instanceof Error ? cause.message : messageOf(cause)) || 'The stream failed. Try again.';
  throw new OutkitError('provider', message, typeof status === 'number' ? status : undefined, { cause });
}

/** Cancelling ends a pending read at once, even where the source is stuck. */
export function readerOfSource(source: StreamSource): Reader<string | object> {
  const stream = 'getReader' in source ? source.getReader() : undefined;
  const iterator = stream ? undefined : (source as AsyncIterable<string | object>)[Symbol.asyncIterator]();
  let endRead = (): void => {};
  return {
    read: () =>
      new Promise<ReadableStreamReadResult<string | object>>((resolve, reject) => {
        endRead = () => resolve({ done: true, value: undefined });
        (stream?.read() ?? (iterator!.next() as Promise<ReadableStreamReadResult<string | object>>)).then(
          resolve,
          reject,
        );
      }).catch(rethrow),
    async cancel() {
      endRead();
      await (stream?.cancel() ?? iterator!.return?.());
    },
  };
}
