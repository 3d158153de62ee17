// Fits a handler to `node:http` and Express. It imports nothing from Node, so that edge bundles may include it.
import type { IncomingMessage, ServerResponse } from '../optional-types.js';
import { whenAborted } from './abort.js';
import { guarded, type Handler } from './handler.js';
import { Refusal } from './refusal.js';

export type NodeHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

type Incoming = IncomingMessage & { originalUrl?: string; body?: unknown };

function bodyOf(incoming: Incoming): BodyInit | undefined {
  if (incoming.method === 'GET' || incoming.method === 'HEAD') return;
  // A body parser has been here first.
  if (incoming.readableEnded) {
    const { body } = incoming;
    return typeof body === 'string' || body instanceof Uint8Array ? (body as BodyInit) : JSON.stringify(body);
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

/** `undefined` where Node accepted what a `Request` cannot hold, such as a malformed host. */
function requestOf(incoming: Incoming, signal: AbortSignal): Request | undefined {
  const scheme = 'encrypted' in incoming.socket ? 'https' : 'http';
  const host = incoming.headers.host ?? incoming.headers[':authority'] ?? 'localhost';
  const headers = Object.entries(incoming.headers).flatMap(([name, values = []]) =>
    name.startsWith(':') ? [] : [values].flat().map((value): [string, string] => [name, value]),
  );
  try {
    const { origin } = new URL(`${scheme}://${host}`);
    const path = (incoming.originalUrl ?? incoming.url ?? '').replace(/^(https?:\/\/[^/]*)?\/?/, '/');
    const init = { method: incoming.method, headers, body: bodyOf(incoming), signal, duplex: 'half' };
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

async function send({ status, headers, body }: Response, outgoing: ServerResponse, signal: AbortSignal): Promise<void> {
  const reader = body?.getReader();
  whenAborted(signal, () => void reader?.cancel().catch(() => {}));
  outgoing.statusCode = status;
  for (const [name, value] of headers) {
    if (name === 'set-cookie' || name === 'vary') outgoing.appendHeader(name, value);
    else outgoing.setHeader(name, value);
  }
  if (reader) outgoing.flushHeaders();
  for (let chunk; (chunk = await reader?.read()) && !chunk.done;) {
    if (!outgoing.write(chunk.value) && !signal.aborted) await drained(outgoing);
  }
  outgoing.end();
}

/** Streams with back-pressure. When the connection closes, it aborts the request's signal and cancels the body. */
export function toNodeHandler(handler: Handler): NodeHandler {
  const respond = guarded({}, handler);
  return async (incoming, outgoing) => {
    const connection = new AbortController();
    const request = requestOf(incoming, connection.signal);
    // The listener holds `request`, whose signal follows ours only for as long as it is not collected.
    outgoing.once('close', () => request && !outgoing.writableFinished && connection.abort());
    if (outgoing.destroyed) connection.abort();
    const response = request
      ? await respond(request)
      : new Refusal(400, 'The method, the URL or the Host header is not valid.').toResponse();
    await send(response, outgoing, connection.signal).catch((error) => {
      if (!connection.signal.aborted) console.error(`A response was cut off: ${String(error)}`);
      // What was written goes out, and the missing last chunk tells the reader of the cut-off.
      if (outgoing.socket) outgoing.socket.end(() => outgoing.destroy());
      else outgoing.destroy();
    });
  };
}
