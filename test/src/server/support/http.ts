import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { toNodeHandler } from '../../../../src/server/index.ts';
import { createStream } from '../../../../src/stream/index.ts';

/** Listens on a free loopback port until the test `t` ends. */
export async function listen(t, listener) {
  const server = createServer(listener);
  await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 2048 }), 'listening');
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

export const serve = (t, handler) => listen(t, toNodeHandler(handler));

/** A loopback port that nothing listens on. */
export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export function post(url, body, init = {}) {
  const headers = { 'content-type': 'application/json', ...init.headers };
  return fetch(url, { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body), ...init, headers });
}

export const userSays = (text) => ({ id: 'u1', role: 'user', parts: [{ type: 'text', text }] });

export const ask = (url, text = 'Hello', init = {}) =>
  post(url, { id: 'chat-1', messages: [userSays(text)], trigger: 'submit-message' }, init);

/** Reads a response as a page would. A failure is left in its `error`. */
export async function read(response) {
  const stream = createStream();
  await stream.feedResponse(await response).catch(() => {});
  return stream;
}

export const componentsOf = ({ blocks }) => blocks.map((block) => block.component ?? block.c);

export async function eventsOf(response) {
  const text = await (await response).text();
  return [...text.matchAll(/^data: (\{.*)$/gm)].map(([, data]) => JSON.parse(data));
}

/** Reads until `text` has come, and leaves the rest unread. */
export async function readUntil(response, text) {
  const reader = (await response).body.getReader();
  const decoder = new TextDecoder();
  let seen = '';
  while (!seen.includes(text)) {
    const { done, value } = await reader.read();
    if (done) throw new Error(`The body ended without ${text}: ${seen}`);
    seen += decoder.decode(value, { stream: true });
  }
  return reader;
}

export async function until(condition) {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries > 3000) throw new Error(`This never became true: ${condition}`);
    await sleep(10);
  }
}

/** A promise, and the function that resolves it. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { opened, open };
}
