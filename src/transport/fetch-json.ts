import { tryParse, type Props } from '../core/values.js';
import { untilAborted } from './abort.js';
import { connect } from './connection.js';
import { valueForRequest, type PerRequest } from './per-request.js';

export interface JsonRequest extends Omit<RequestInit, 'body' | 'headers'> {
  headers?: PerRequest<HeadersInit>;
  /** It is sent as JSON, by default with POST. */
  body?: Props;
  idleTimeout?: number;
  onHeaders?(headers: Headers): void;
}

/** One request whose reply is JSON, or else gives `undefined`. It fails with the same errors as an answer's request. */
export async function fetchJson(url: string, request: JsonRequest): Promise<unknown> {
  const { body, idleTimeout = 120_000, onHeaders, ...init } = request;
  const method = init.method ?? (body ? 'POST' : 'GET');
  const send = async (signal: AbortSignal): Promise<Response> => {
    const headers = new Headers(await untilAborted(valueForRequest('headers', init.headers), signal));
    if (body && !headers.has('content-type')) headers.set('content-type', 'application/json');
    const response = await fetch(url, { ...init, method, headers, body: JSON.stringify(body), signal });
    onHeaders?.(response.headers);
    return response;
  };
  const decoder = new TextDecoder();
  let text = '';
  for await (const input of connect(send, idleTimeout, init.signal ?? new AbortController().signal)) {
    if (input.kind === 'bytes') text += decoder.decode(input.bytes, { stream: true });
  }
  return tryParse(text);
}
