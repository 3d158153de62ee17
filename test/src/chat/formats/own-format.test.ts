import assert from 'node:assert/strict';
import { json } from 'node:stream/consumers';
import { test } from 'node:test';
import { Conversation } from '../../../../src/chat/index.js';
import { serve } from '../../../support/serve.js';

/** A server with sessions. It answers "Hi", and never ends its answer to "slow". */
async function start(context, format, options = {}) {
  const requests = [];
  const api = await serve(context, async (request, response) => {
    const body = await json(request).catch(() => undefined);
    requests.push({ url: request.url, headers: request.headers, body });
    if (request.url === '/sessions') return response.end(JSON.stringify({ id: `s${requests.length}` }));
    if (request.url === '/locked') return response.writeHead(403).end('{"detail":"Log in first."}');
    response.writeHead(200, { 'content-type': 'text/plain', 'x-run': 'r1' }).write('Hi there. ');
    if (body?.text !== 'slow') response.end();
  });
  return { requests, api, chat: new Conversation({ api, format, ...options }) };
}

const sessionFormat = {
  async url(_request, { api, memory, remember, fetchJson }) {
    const session = memory.session ?? (await fetchJson(`${api}/sessions`, { body: {} })).id;
    remember({ session });
    return `${api}/sessions/${session}`;
  },
  body: ({ messages }) => ({ text: messages.at(-1).parts[0].text }),
  onResponse: (response, { remember }) => remember({ run: response.headers.get('x-run') }),
  stop: ({ api, memory, fetchJson }) => fetchJson(`${api}/cancel/${memory.run}`, { method: 'POST' }),
};

const urlsOf = (requests) => requests.map(({ url }) => url);

test('what a format remembers comes back with the stored messages', async (t) => {
  const { chat, api, requests } = await start(t, sessionFormat);
  await chat.send('one');
  const reloaded = new Conversation({ api, format: sessionFormat });
  reloaded.messages = chat.messages;
  await reloaded.send('two');
  assert.deepEqual(urlsOf(requests), ['/sessions', '/sessions/s1', '/sessions/s1']);
});

test('a new chat remembers nothing', async (t) => {
  const { chat, requests } = await start(t, sessionFormat);
  await chat.send('one');
  chat.clear();
  await chat.send('two');
  assert.deepEqual(urlsOf(requests), ['/sessions', '/sessions/s1', '/sessions', '/sessions/s3']);
});

test('a stop reaches the server before the next request', async (t) => {
  const { chat, requests } = await start(t, sessionFormat);
  void chat.send('slow');
  while (chat.status !== 'streaming') await new Promise((resolve) => setTimeout(resolve, 5));
  await chat.send('two');
  assert.deepEqual(urlsOf(requests).slice(2), ['/cancel/r1', '/sessions/s1']);
});

test('every request has the headers of the format and of the chat, whose own win', async (t) => {
  const format = { ...sessionFormat, headers: { 'x-version': '1', 'x-user': 'nobody' } };
  const { chat, requests } = await start(t, format, { headers: { 'X-User': 'ada' } });
  await chat.send('one');
  assert.deepEqual(
    requests.map(({ headers }) => `${headers['x-version']} ${headers['x-user']}`),
    ['1 ada', '1 ada'],
  );
});

test('a refused request on the side fails the answer with the server’s sentence', async (t) => {
  const { chat } = await start(t, { body: (_request, { api, fetchJson }) => fetchJson(`${api}/locked`) });
  await chat.send('one');
  assert.deepEqual(chat.messages[1].error, { kind: 'http', message: 'HTTP 403: Log in first.', status: 403 });
});

for (const method of ['url', 'body', 'onResponse']) {
  test(`what a format throws in ${method} fails the answer with its message`, async (t) => {
    const fail = () => {
      throw new TypeError('No session.');
    };
    const { chat } = await start(t, { ...sessionFormat, [method]: fail });
    await chat.send('one');
    assert.equal(chat.messages[1].error.message, 'No session.');
  });
}

test('a format hides only the buttons that it names', () => {
  const chat = new Conversation({ format: { ...sessionFormat, offers: { edit: false } } });
  assert.deepEqual([chat.offers('edit'), chat.offers('retry')], [false, true]);
});
