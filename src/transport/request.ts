// One answer over HTTP, however many connections it takes.
import { OutkitError } from '../core/errors.js';
import type { Input } from '../core/input.js';
import { isRecord, type Props } from '../core/values.js';
import { forwardAbort, sleep, untilAborted } from './abort.js';
import { MAX_WAIT_MS, waitBefore } from './backoff.js';
import { connect } from './connection.js';
import { valueForRequest, type PerRequest } from './per-request.js';

/** The options of `request()`: those of `fetch`, with these changes. */
export interface RequestOptions extends Omit<RequestInit, 'body' | 'headers'> {
  /** As for `fetch`, or a function, plain or async, that is called for each try. */
  headers?: PerRequest<HeadersInit>;
  /** As for `fetch`; a plain object is sent as JSON. With a body, the method is POST by default. A function is called for each try. */
  body?: PerRequest<BodyInit | Record<string, unknown> | null>;
  /** How often a failed connection is tried again, counted since the last new event; 3 by default. */
  retries?: number;
  /** The first wait in milliseconds, which then doubles; 500 by default. A wait over 30 seconds fails instead. */
  retryDelay?: number;
  /** Allows a request other than GET to be sent again, to retry or to resume. */
  retryPost?: boolean;
  /** The longest silence in milliseconds; 120,000 by default, and 0 for no limit. */
  idleTimeout?: number;
  /** A function to use in place of the global `fetch`. */
  fetch?: typeof fetch;
}

/** What the reader of the input knows of the answer so far. */
export interface Progress {
  readonly payloadCount: number;
  /** Where a new connection can resume, if the stream says. */
  readonly lastEventId: string | undefined;
  /** The least wait in milliseconds that the stream has asked for before a new connection. */
  readonly reconnectDelay: number;
  /** The answer may end here. */
  readonly mayEnd: boolean;
  /** Until this resolves, some of the input has not been read. */
  readonly readerLoad?: Promise<void>;
}

/** How one connection went. */
interface Outcome {
  response?: Response;
  failure?: OutkitError;
  broughtBytes: boolean;
}

/** By this status an SSE server says that there is nothing to resume. */
const NO_CONTENT = 204;

const isPlainObject = (body: unknown): body is Props =>
  isRecord(body) && Object.getPrototypeOf(body) === Object.prototype;

const methodOf = ({ method, body }: RequestOptions): string => method ?? (body ? 'POST' : 'GET');

async function initOf(options: RequestOptions, lastEventId?: string): Promise<RequestInit> {
  const headers = new Headers(await valueForRequest('headers', options.headers));
  const body = await valueForRequest('body', options.body);
  if (isPlainObject(body) && !headers.has('content-type')) headers.set('content-type', 'application/json');
  // A header can hold printable ASCII alone.
  if (lastEventId) headers.set('last-event-id', lastEventId.replace(/[^ -~]+/g, encodeURIComponent));
  return { ...options, method: methodOf(options), headers, body: isPlainObject(body) ? JSON.stringify(body) : body };
}

/** Yields the input of one connection, and returns how it went. Only an abort is thrown. */
async function* tryConnection(
  url: string | URL,
  options: RequestOptions,
  lastEventId: string | undefined,
  signal: AbortSignal,
): AsyncGenerator<Input, Outcome> {
  const { idleTimeout = 120_000, fetch: fetcher = fetch } = options;
  const outcome: Outcome = { broughtBytes: false };
  const send = async (connection: AbortSignal): Promise<Response> => {
    const init = await untilAborted(initOf(options, lastEventId), connection);
    outcome.response = await fetcher(url, { ...init, signal: connection });
    return outcome.response;
  };
  try {
    for await (const input of connect(send, idleTimeout, signal)) {
      if (input.kind === 'bytes') outcome.broughtBytes = true;
      yield input;
    }
  } catch (error) {
    if (signal.aborted || !(error instanceof OutkitError)) throw error;
    outcome.failure = error;
  }
  return outcome;
}

async function* connectUntilDone(
  url: string | URL,
  options: RequestOptions,
  progress: Progress,
  signal: AbortSignal,
): AsyncGenerator<Input> {
  const { retries = 3, retryDelay = 500 } = options;
  const mayRepeat = options.retryPost || ['GET', 'HEAD'].includes(methodOf(options).toUpperCase());
  let hasBegun = false;
  /** What broke the answer off. A failed try at resuming says less to the reader than this does. */
  let drop: OutkitError | undefined;

  for (let failures = 0; ; failures++) {
    const payloadsBefore = progress.payloadCount;
    const { response, failure, broughtBytes } = yield* tryConnection(url, options, progress.lastEventId, signal);
    if (progress.readerLoad) await untilAborted(progress.readerLoad, signal);
    hasBegun ||= broughtBytes;
    if (progress.payloadCount > payloadsBefore) {
      failures = 0;
      drop = undefined;
    }
    if (!failure && !drop && progress.mayEnd) return;
    if (hasBegun) drop ??= failure;

    const canResume = !!progress.lastEventId && response?.status !== NO_CONTENT && (failure?.retryable ?? true);
    const isWorthRepeating = hasBegun ? canResume : failure?.retryable;
    const backoff = waitBefore(failures, retryDelay, response?.headers.get('retry-after'));
    const wait = Math.max(backoff, progress.reconnectDelay);
    if (!mayRepeat || !isWorthRepeating || failures >= retries || wait > MAX_WAIT_MS) {
      // With no error to give, the stream finds for itself that it was cut off.
      const error = drop ?? failure;
      if (error) throw error;
      return;
    }
    await sleep(wait, signal);
  }
}

/** A caller's signal that ran out of time fails the answer. Any other abort merely stops it. */
function reasonOfCaller(reason: unknown): OutkitError | undefined {
  const isTimeout = Object(reason).name === 'TimeoutError';
  return isTimeout ? new OutkitError('timeout', 'The request ran out of time. Try again.') : undefined;
}

/** Fetches `url` as a stream's input. It retries before the first byte, and resumes after it where events carry ids. */
export async function* inputOfRequest(
  url: string | URL,
  options: RequestOptions,
  progress: Progress,
  signal: AbortSignal,
): AsyncGenerator<Input> {
  const request = new AbortController();
  const unlinkStream = forwardAbort(signal, request);
  const unlinkCaller = options.signal ? forwardAbort(options.signal, request, reasonOfCaller) : undefined;
  try {
    yield* connectUntilDone(url, options, progress, request.signal);
  } finally {
    unlinkStream();
    unlinkCaller?.();
  }
}
