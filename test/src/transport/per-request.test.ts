import assert from 'node:assert/strict';
import { json } from 'node:stream/consumers';
import { test } from 'node:test';
import { Conversation } from '../../../src/chat/index.js';
import { createStream } from '../../../src/stream/index.js';
import { serve } from '../../support/serve.js';
import { sse } from '../../support/streams.js';

const OPENING = sse({ type: 'start' }, { type: 'text-delta', id: '0', delta: 'Hi' });

/** Answers each request by the next of `moves`, and then with a whole answer. */
async function start(context, ...moves) {
  const requests = [];
  const api = await serve(context, async (request, response) => {
    const body = await json(request).catch(() => undefined);
    requests.push({ line: `${request.method} ${request.headers.authorization}`, body });
    response.setHeader('content-type', 'text/event-stream');
    const move = moves.shift() ?? (() => response.end(OPENING + sse({ type: 'finish' })));
    move(response);
  });
  return { api, requests, lines: () => requests.map(({ line }) => line) };
}

function freshTokens() {
  let count = 0;
  return async () => ({ authorization: `t${++count}` });
}

const refuse = (status) => (response) => response.writeHead(status).end();

test('a chat’s retry gets new headers and a new body', async (t) => {
  const { api, requests, lines } = await start(t, refuse(401));
  let page = 0;
  const chat = new Conversation({ api, headers: freshTokens(), body: () => ({ page: ++page }) });
  await chat.send('Hello');
  await chat.retry();
  assert.deepEqual(lines(), ['POST t1', 'POST t2']);
  assert.equal(requests[1].body.page, 2);
});

test('picking an answer up again gets new headers', async (t) => {
  const { api, lines } = await start(t, (response) => response.end(OPENING));
  await new Conversation({ api, resume: true, headers: freshTokens() }).send('Hello');
  assert.deepEqual(lines(), ['POST t1', 'GET t2']);
});

test('a stop gets new headers', async (t) => {
  const { api, lines } = await start(t, (response) => response.write(OPENING));
  const onChange = () => chat.status === 'streaming' && queueMicrotask(() => chat.stop());
  const chat = new Conversation({ api, resume: true, headers: freshTokens() }, { onChange });
  await chat.send('Hello');
  await chat.send('Again');
  assert.deepEqual(lines().slice(0, 3), ['POST t1', 'DELETE t2', 'POST t3']);
});

test('each try of a stream’s request gets new headers and a new body', async (t) => {
  const { api, requests, lines } = await start(t, refuse(503));
  let tries = 0;
  const body = async () => ({ tries: ++tries });
  await createStream().request(api, { headers: freshTokens(), body, retryPost: true, retryDelay: 1 });
  assert.deepEqual(lines(), ['POST t1', 'POST t2']);
  assert.deepEqual(requests[1].body, { tries: 2 });
});

for (const name of ['headers', 'body']) {
  test(`a ${name} function that throws fails the answer with its reason, and a retry works`, async (t) => {
    const { api, requests } = await start(t);
    const chat = new Conversation({ api, [name]: () => Promise.reject(new Error('Signed out.')) });
    await chat.send('Hello');
    assert.equal(chat.messages[1].error.message, `The request’s ${name} could not be prepared: Signed out.`);
    chat.options[name] = () => undefined;
    await chat.retry();
    assert.deepEqual([chat.status, requests.length], ['ready', 1]);
  });

  test(`a stop does not wait for a ${name} function that never returns`, async (t) => {
    const { api } = await start(t);
    function stuck() {
      chat.stop();
      return new Promise(() => {});
    }
    const chat = new Conversation({ api, [name]: stuck });
    await chat.send('Hello');
    assert.equal(chat.messages[1].status, 'stopped');
  });
}

test('a headers function that never returns runs into the idle timeout', async (t) => {
  const { api } = await start(t);
  const chat = new Conversation({ api, idleTimeout: 1, headers: () => new Promise(() => {}) });
  await chat.send('Hello');
  assert.equal(chat.messages[1].error.kind, 'timeout');
});
