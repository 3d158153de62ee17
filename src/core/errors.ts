import { isRecord, tryParse } from './values.js';

export type OutkitErrorKind =
  'http' | 'network' | 'provider' | 'truncated' | 'timeout' | 'parse' | 'limit' | 'protocol';

/** A timeout, too many requests, or any failure of a server but 501 and 505, which say that it cannot do this at all. */
const RETRYABLE_STATUS = /408|429|5(?!0[15])../;
const RETRYABLE_KINDS: OutkitErrorKind[] = ['network', 'truncated', 'timeout', 'provider'];
/** How much is quoted of an error body that is plain text. */
const MAX_QUOTED_LENGTH = 300;

export class OutkitError extends Error {
  override readonly name = 'OutkitError';
  /** Whether the same request may succeed if it is sent again. */
  readonly retryable: boolean;

  constructor(
    readonly kind: OutkitErrorKind,
    message: string,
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
