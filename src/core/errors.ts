import { isRecord, tryParse } from './values.js';

/** The ways in which an answer can fail. */
export type OutkitErrorKind =
  /**
   * The server answered with a status of 400 or more. The message has the server's own words.
   * @remedy Read `status`. For 401 or 403 check `headers` and `credentials`, for 404 the URL, and for 400 or 422 the
   * request's `format`. For 429 or 5xx, try again later.
   */
  | 'http'
  /**
   * The connection failed, or a part of the kit could not be loaded.
   * @remedy Check that the server runs. If the browser's console mentions CORS or a content security policy, allow the
   * request there.
   */
  | 'network'
  /**
   * The model failed or the stream held an error, or a function of yours such as `headers` threw.
   * @remedy Read the message, and the server's log. If your own function threw, its error is the `cause`.
   */
  | 'provider'
  /**
   * The body closed before the protocol's end marker.
   * @remedy Ask again. If it keeps happening, look for a time limit in a proxy or a host, and check that the server
   * sends the marker.
   */
  | 'truncated'
  /**
   * The server was silent for longer than `idleTimeout`, or the request's `signal` timed out.
   * @remedy Raise the limit, or have the server send an SSE comment while it works.
   */
  | 'timeout'
  /**
   * An event, or the JSON of a block, is not valid.
   * @remedy Ask again. If it keeps happening, check that the server writes whole JSON in each event. Feed markdown
   * with `feedText`, not `feedChunk`.
   */
  | 'parse'
  /**
   * The stream is longer than `maxBytes`, or its JSON nests deeper than `maxDepth`.
   * @remedy If you trust the source, raise that limit in `options`.
   */
  | 'limit'
  /**
   * The body is no answer, as with a login page, or its text cannot be found. Or a setting such as `protocol` or
   * `template` is wrong.
   * @remedy Do what the message says. Usually that is to correct the URL, or to set `text-path`.
   */
  | 'protocol';

/** A timeout, too many requests, or any failure of a server but 501 and 505, which say that it cannot do this at all. */
const RETRYABLE_STATUS = /408|429|5(?!0[15])../;
const RETRYABLE_KINDS: OutkitErrorKind[] = ['network', 'truncated', 'timeout', 'provider'];
/** How much is quoted of an error body that is plain text. */
const MAX_QUOTED_LENGTH = 300;

/** Why an answer failed. Its `message` is a sentence that can be shown to the reader. */
export class OutkitError extends Error {
  /** Always `OutkitError`. */
  override readonly name = 'OutkitError';
  /** Whether the same request may succeed if it is sent again. */
  readonly retryable: boolean;

  constructor(
    /** The kind of failure. The page on errors says what to do about each. */
    readonly kind: OutkitErrorKind,
    message: string,
    /** The HTTP status, if the failure had one. */
    readonly status?: number,
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.retryable = status ? RETRYABLE_STATUS.test(`${status}`) : RETRYABLE_KINDS.includes(kind);
  }
}

/** Does `work`, and gives the `OutkitError` that it throws, if any. Any other error is a bug, and is thrown on. */
export function faultOf(work: () => void): OutkitError | undefined {
  try {
    work();
  } catch (error) {
    if (error instanceof OutkitError) return error;
    throw error;
  }
}

/** The human-readable part of an error body, whichever of the usual shapes it has. */
export function messageOf(body: unknown): string {
  if (!isRecord(body)) return typeof body === 'string' ? body : '';
  const { error, detail, message, type } = body;
  return [error, detail, message].map(messageOf).filter(Boolean).join(': ') || messageOf(type);
}

export function providerError(body: unknown): OutkitError {
  return new OutkitError('provider', messageOf(body) || 'The server reported an error. Try again.');
}

export function httpError(status: number, body: string): OutkitError {
  const isWebPage = /^\s*</.test(body);
  const said = messageOf(tryParse(body)) || (isWebPage ? '' : body.trim().slice(0, MAX_QUOTED_LENGTH));
  return new OutkitError(
    'http',
    `HTTP ${status}: ${said || 'the request failed. Check its URL and the server.'}`,
    status,
  );
}

export function networkError(cause: unknown): OutkitError {
  return new OutkitError('network', 'The connection failed. Check the network and try again.', undefined, { cause });
}

export function truncatedError(): OutkitError {
  return new OutkitError('truncated', 'The answer was cut off before its end. Try again.');
}

export function limitError(option: string, limit: number): OutkitError {
  return new OutkitError('limit', `The stream is over the ${option} limit of ${limit}. Raise it to read more.`);
}
