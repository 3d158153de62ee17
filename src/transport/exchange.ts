// One answer over HTTP, however many connections it takes.
import { httpError, networkError, OutkitError } from '../core/errors.js';
import { isRecord } from '../core/values.js';
import { MAX_WAIT_MS, sleep, waitBefore } from './backoff.js';

export interface RequestOptions extends Omit<RequestInit, 'body'> {
  /** As for `fetch`; a plain object is sent as JSON. With a body, the method is POST by default. */
  body?: BodyInit | Record<string, unknown> | null;
  /** How often a failed connection is tried again, counted since the last new event; 3 by default. */
  retries?: number;
  /** The first wait in milliseconds, which then doubles; 500 by default. */
  retryDelay?: number;
  /** Allows a request other than GET to be sent again, to retry or to resume. */
  retryPost?: boolean;
  /** The longest silence in milliseconds; 120,000 by default, and 0 for no limit. */
  idleTimeout?: number;
  fetch?: typeof fetch;
}

/** A body's headers, then its bytes, then `null` if it closes cleanly. A resumed body starts with headers again. */
export type BodyChunk = Headers | Uint8Array | null;

/** What the reader of the chunks knows of the answer so far. */
export interface Progress {
  eventCount(): number;
  lastEventId(): string | undefined;
  isComplete(): boolean;
}

const MAX_ERROR_LENGTH = 65536;

async function errorOf(response: Response): Promise<OutkitError> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  for (let chunk; text.length < MAX_ERROR_LENGTH && (chunk = await reader?.read().catch(() => {}))?.value;)
    text += chunk.value;
  reader?.cancel().catch(() => {});
  return httpError(response.status, text);
}

/** The chunks of one response. An HTTP error is thrown. */
export async function* chunksOf(response: Response, signal: AbortSignal): AsyncGenerator<BodyChunk> {
  if (response.status >= 400) throw await errorOf(response);
  const reader = response.body?.getReader();
  const cancel = (): void => void reader?.cancel().catch(() => {});
  signal.addEventListener('abort', cancel);
  try {
    signal.throwIfAborted();
    yield response.headers;
    for (let chunk; (chunk = await reader?.read()) && !chunk.done;) yield chunk.value;
    signal.throwIfAborted();
    yield null;
  } finally {
    signal.removeEventListener('abort', cancel);
    cancel();
  }
}

function initOf(options: RequestOptions, lastEventId?: string): RequestInit {
  const headers = new Headers(options.headers);
  const isJson = isRecord(options.body) && Object.getPrototypeOf(options.body) === Object.prototype;
  if (isJson && !headers.has('content-type')) headers.set('content-type', 'application/json');
  if (lastEventId) headers.set('last-event-id', lastEventId.replace(/[^ -~]+/g, encodeURIComponent));
  const body = isJson ? JSON.stringify(options.body) : (options.body as BodyInit);
  return { ...options, method: options.method ?? (body ? 'POST' : 'GET'), headers, body };
}

/** One connection, which `signal` or a silence ends. */
async function* connect(
  send: (signal: AbortSignal) => Promise<Response>,
  idleTimeout: number,
  signal: AbortSignal,
): AsyncGenerator<BodyChunk> {
  const connection = new AbortController();
  const abort = (): void => connection.abort(signal.reason);
  const timeOut = (): void =>
    connection.abort(
      new OutkitError('timeout', `The server sent nothing for ${idleTimeout / 1000} seconds. Try again.`),
    );
  let timer: ReturnType<typeof setTimeout> | undefined;
  const restartTimer = (): void => {
    clearTimeout(timer);
    if (idleTimeout > 0 && idleTimeout < 2 ** 31) timer = setTimeout(timeOut, idleTimeout);
  };
  signal.throwIfAborted();
  signal.addEventListener('abort', abort);
  try {
    restartTimer();
    for await (const chunk of chunksOf(await send(connection.signal), connection.signal)) {
      restartTimer();
      yield chunk;
    }
  } catch (error) {
    throw connection.signal.aborted
      ? connection.signal.reason
      : error instanceof OutkitError
        ? error
        : networkError(error);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
  }
}

/** Fetches `url`. It retries before the first byte, and resumes after it where events carry ids. */
export async function* exchange(
  url: string | URL,
  options: RequestOptions,
  progress: Progress,
  signal: AbortSignal,
): AsyncGenerator<BodyChunk> {
  const { retries = 3, retryDelay = 500, idleTimeout = 120_000, fetch: fetcher = fetch } = options;
  const mayRepeat = options.retryPost || /^(get|head)$/i.test(initOf(options).method!);
  let hasBytes = false;
  let firstFailure: OutkitError | undefined;

  for (let failures = 0; ; failures++) {
    const eventsBefore = progress.eventCount();
    let retryAfter: string | null | undefined;
    let failure: OutkitError | undefined;
    const send = async (connection: AbortSignal): Promise<Response> => {
      const response = await fetcher(url, { ...initOf(options, progress.lastEventId()), signal: connection });
      retryAfter = response.headers.get('retry-after');
      // This is how an SSE server says that there is nothing to resume.
      if (hasBytes && response.status === 204) retryAfter = String(MAX_WAIT_MS);
      return response;
    };
    try {
      for await (const chunk of connect(send, idleTimeout, signal)) {
        hasBytes ||= chunk instanceof Uint8Array;
        yield chunk;
      }
      if (progress.isComplete() && !firstFailure) return;
    } catch (error) {
      if (signal.aborted || !(error instanceof OutkitError)) throw error;
      failure = error;
    }
    if (progress.eventCount() > eventsBefore) {
      if (!failure && progress.isComplete()) return;
      [failures, firstFailure] = [0, undefined];
    }
    // A failed attempt to resume says less to the reader than the drop that led to it.
    if (hasBytes) firstFailure ??= failure;

    const wait = waitBefore(failures, retryDelay, retryAfter);
    const canGoOn = hasBytes ? progress.lastEventId() && (failure?.retryable ?? true) : failure?.retryable;
    if (mayRepeat && canGoOn && failures < retries && wait <= MAX_WAIT_MS) await sleep(wait, signal);
    else if (firstFailure ?? failure) throw firstFailure ?? failure;
    else return;
  }
}
