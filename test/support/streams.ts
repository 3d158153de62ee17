import { cut } from './property.js';

/** Events as SSE text. Objects are sent as JSON. */
export const sse = (...events) =>
  events.map((event) => `data: ${typeof event === 'string' ? event : JSON.stringify(event)}\n\n`).join('');

/** A response that delivers `body` as bytes in pieces of `sizes`. */
export function responseOf(body, { sizes = [Infinity], type = 'text/event-stream', status = 200, headers = {} } = {}) {
  const pieces = cut(new TextEncoder().encode(body), sizes);
  const stream = new ReadableStream({
    pull: (controller) => (pieces.length ? controller.enqueue(pieces.shift()) : controller.close()),
  });
  return new Response(stream, { status, headers: { ...(type && { 'content-type': type }), ...headers } });
}

/** Feeds a whole response, and gives back the stream however it ended. */
export async function feed(stream, body, options) {
  await stream.feedResponse(responseOf(body, options)).catch((error) => {
    if (error !== stream.error) throw error;
  });
  return stream;
}

export const kindsOf = (blocks) => blocks.map(({ component }) => component);
export const propsOf = (blocks, name) => blocks.filter(({ component }) => component === name).map(({ props }) => props);
