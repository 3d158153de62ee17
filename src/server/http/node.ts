// Fits a handler to `node:http` and Express. It imports nothing from Node, so that edge bundles may include it.
import type { IncomingMessage, ServerResponse } from '../optional-types.js';
import { whenAborted } from './abort.js';
import { guarded, type Handler } from './handler.js';
import { Refusal } from './refusal.js';

/** A route as `node:http` and Express take it. */
export type NodeHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** Express adds the URL as it was before routing, and a body parser adds the body. */
type Incoming = IncomingMessage & { originalUrl?: string; body?: unknown };

function bodyOf(incoming: Incoming): BodyInit | undefined {
  if (incoming.method === 'GET' || incoming.method === 'HEAD') return;
  // A body parser, such as `express.json()`, has already read the stream.
  if (incoming.readableEnded) {
    const { body } = incoming;
    if (body instanceof Uint8Array) return new Uint8Array(body);
    return typeof body === 'string' ? body : JSON.stringify(body);
  }
  // Destroying the request would take the socket with it, and the refusal could not be sent.
  const chunks = incoming.iterator({ destroyOnReturn: false });
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    async cancel() {
      await chunks.return?.();
      incoming.resume();
    },
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}

function headersOf(incoming: Incoming): [name: string, value: string][] {
  const headers: [string, string][] = [];
  for (const [name, values = []] of Object.entries(incoming.headers)) {
    // HTTP/2's pseudo-headers, such as `:path`, are not valid in a `Request`.
    if (name.startsWith(':')) continue;
    for (const value of [values].flat()) headers.push([name, value]);
  }
  return headers;
}

/** `undefined` where Node accepted what a `Request` cannot hold, such as a malformed host. */
function requestOf(incoming: Incoming, signal: AbortSignal): Request | undefined {
  const scheme = 'encrypted' in incoming.socket ? 'https' : 'http';
  const host = incoming.headers.host ?? incoming.headers[':authority'] ?? 'localhost';
  try {
    const { origin } = new URL(`${scheme}://${host}`);
    // A request that was meant for a proxy has a whole URL in place of its path.
    const path = (incoming.originalUrl ?? incoming.url ?? '').replace(/^(https?:\/\/[^/]*)?\/?/, '/');
    const init = {
      method: incoming.method,
      headers: headersOf(incoming),
      body: bodyOf(incoming),
      signal,
      duplex: 'half',
    };
    return new Request(origin + path, init);
  } catch {
    return undefined;
  }
}

function drained(outgoing: ServerResponse): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      outgoing.off('drain', done).off('close', done);
      resolve();
    };
    outgoing.on('drain', done).on('close', done);
  });
}

async function sendBody(
  body: ReadableStream<Uint8Array>,
  outgoing: ServerResponse,
  signal: AbortSignal,
): Promise<void> {
  const reader = body.getReader();
  whenAborted(signal, () => reader.cancel().catch(() => {}));
  outgoing.flushHeaders();
  while (true) {
    const { done, value } = await reader.read();
    if (done) return;
    const hasRoom = outgoing.write(value);
    if (!hasRoom && !signal.aborted) await drained(outgoing);
  }
}

async function send({ status, headers, body }: Response, outgoing: ServerResponse, signal: AbortSignal): Promise<void> {
  outgoing.statusCode = status;
  for (const [name, value] of headers) {
    // These add to what earlier middleware has set.
    if (name === 'set-cookie' || name === 'vary') outgoing.appendHeader(name, value);
    else outgoing.setHeader(name, value);
  }
  if (body) await sendBody(body, outgoing, signal);
  outgoing.end();
}

/**
 * Fits a handler to `node:http` and Express. It streams with back-pressure. When the connection closes, it aborts the
 * request's signal and cancels the body.
 */
export function toNodeHandler(handler: Handler): NodeHandler {
  const respond = guarded({}, handler);
  return async (incoming, outgoing) => {
    const connection = new AbortController();
    const request = requestOf(incoming, connection.signal);
    // A `Request` stops following the signal that it was given once it is garbage-collected.
    // This listener names `request` to keep it alive for as long as the connection is open.
    outgoing.once('close', () => {
      if (request && !outgoing.writableFinished) connection.abort();
    });
    if (outgoing.destroyed) connection.abort();
    const response = request
      ? await respond(request)
      : new Refusal(400, 'The method, the URL or the Host header is not valid.').toResponse();
    await send(response, outgoing, connection.signal).catch((error) => {
      if (!connection.signal.aborted) console.error(`A response was cut off: ${String(error)}`);
      // Ending the socket rather than the response sends what was written, but not the mark that ends
      // a chunked body. The reader can then tell that the body is incomplete.
      if (outgoing.socket) outgoing.socket.end(() => outgoing.destroy());
      else outgoing.destroy();
    });
  };
}
