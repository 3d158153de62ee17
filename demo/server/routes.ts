// The demo's endpoint: `/api/stream`, with its settings in the query and, for a POST, the answer as the body.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { pace } from '../pace.ts';
import { refusal, replyTo } from './sample-stream.ts';

/** A browser drops the bytes that the page has not read when a connection breaks, so the page gets this long to read, or `linger`. */
const DROP_DELAY_MS = 400;

async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { pathname, searchParams: query } = new URL(request.url ?? '/', 'http://localhost');
  const body = request.method === 'POST' ? await readText(request) : undefined;
  const { status, headers, frames, framesPerSecond, ending } = pathname.endsWith('/stream')
    ? replyTo({ query, body, lastEventId: request.headers['last-event-id']?.toString() })
    : refusal(404, 'There is no such endpoint.');

  response.writeHead(status, headers);
  for await (const text of pace(frames, framesPerSecond)) {
    if (response.destroyed) return;
    response.write(text);
  }
  if (ending === 'close') response.end();
  if (ending === 'drop') setTimeout(() => response.destroy(), Number(query.get('linger')) || DROP_DELAY_MS);
}

export function handleDemoRequest(request: IncomingMessage, response: ServerResponse): void {
  answer(request, response).catch(() => response.destroy());
}
