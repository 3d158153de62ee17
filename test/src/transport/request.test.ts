// The transport, against a real local server that drops, stalls and refuses.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { test } from 'node:test';
import { createStream } from '../../../src/stream/index.js';
import { waitBefore } from '../../../src/transport/backoff.js';
import { serve } from '../../support/serve.js';
import { sse } from '../../support/streams.js';

const QUICK = { retryDelay: 1 };
const EVENTS = ['One ', 'two ', 'three ', 'four'].map((delta, index) => `id: ${index + 1}\n${sse({ delta })}`);
const WHOLE = `${EVENTS.join('')}${sse('[DONE]')}`;
const withoutIds = (text) => text.replace(/^id:.*\n/gm, '');

const open = (response) => response.writeHead(200, { 'content-type': 'text/event-stream' });
const answer = (body) => (response) => open(response).end(body);
const drop = (body) => (response) => open(response).write(body, () => setTimeout(() => response.destroy(), 30));
const stall = (body) => (response) => open(response).write(body);
const refuse = (status, headers) => (response) => response.writeHead(status, headers).end('{"error":"Busy"}');
const hangUp = (response) => response.destroy();

/** Answers each request with the next of `turns`, and the last of them from then on. */
async function run(context, turns, options, callbacks) {
  const requests = [];
  const url = await serve(context, async (request, response) => {
    const turn = turns[Math.min(requests.length, turns.length - 1)];
    requests.push({
      headers: request.headers,
      method: request.method,
      closed: once(response, 'close'),
      body: readText(request),
    });
    await requests.at(-1).body;
    turn(response);
  });
  const stream = createStream(callbacks?.(() => stream));
  await stream.request(url, { ...QUICK, ...options }).catch((error) => assert.equal(error, stream.error));
  return { requests, stream, outcome: [stream.text, stream.error?.kind ?? stream.streamState, requests.length] };
}

for (const status of [408, 429, 500, 502, 503, 504, 520, 529]) {
  test(`${status} is retried`, async (t) => {
    assert.deepEqual((await run(t, [refuse(status), answer(WHOLE)])).outcome, ['One two three four', 'done', 2]);
  });
}

for (const [name, turns, options, outcome] of [
  [
    'a failure before the first byte is retried',
    [hangUp, drop(''), answer(WHOLE)],
    {},
    ['One two three four', 'done', 3],
  ],
  ['401 is not retried', [refuse(401)], {}, ['', 'http', 1]],
  ['501 is not retried', [refuse(501), answer(WHOLE)], {}, ['', 'http', 1]],
  [
    'a retry field too long to wait for shows the error',
    [drop(`retry: 60000\n${EVENTS[0]}`), answer(WHOLE)],
    {},
    ['One ', 'network', 1],
  ],
  ['retries run out', [refuse(503)], { retries: 2 }, ['', 'http', 3]],
  ['a Retry-After too long to wait for shows the error', [refuse(429, { 'retry-after': '3600' })], {}, ['', 'http', 1]],
  ['a POST is not repeated', [refuse(503)], { method: 'POST' }, ['', 'http', 1]],
  ['a POST is not resumed', [drop(EVENTS[0])], { method: 'POST' }, ['One ', 'network', 1]],
  [
    'a POST is repeated where the caller opts in',
    [refuse(503), answer(WHOLE)],
    { body: 'a', retryPost: true },
    ['One two three four', 'done', 2],
  ],
  ['a drop without ids keeps the text', [drop(withoutIds(EVENTS[0]))], {}, ['One ', 'network', 1]],
  ['a clean close without ids is truncated', [answer(withoutIds(EVENTS[0]))], {}, ['One ', 'truncated', 1]],
  [
    'a resume that replays from the start adds nothing twice',
    [drop(EVENTS[0] + EVENTS[1]), answer(WHOLE)],
    {},
    ['One two three four', 'done', 2],
  ],
  [
    'a resume that brings another answer is refused',
    [drop(EVENTS[0]), answer(WHOLE.replace('One', 'Uno'))],
    {},
    ['One ', 'truncated', 2],
  ],
  ['a resume that is refused reports the drop', [drop(EVENTS[0]), refuse(404)], {}, ['One ', 'network', 2]],
  [
    '204 ends the attempts to resume',
    [drop(EVENTS[0]), (response) => response.writeHead(204).end()],
    {},
    ['One ', 'network', 2],
  ],
  [
    'a clean close in mid-event resumes',
    [answer(EVENTS[0] + EVENTS[1].slice(0, 16)), answer(WHOLE.slice(EVENTS[0].length))],
    {},
    ['One two three four', 'done', 2],
  ],
  [
    'each new event renews the retries',
    [...EVENTS.map(drop), answer(sse('[DONE]'))],
    { retries: 1 },
    ['One two three four', 'done', 5],
  ],
  ['ids that repeat mark no place', [drop(EVENTS[0] + EVENTS[0])], {}, ['One One ', 'network', 1]],
  ['a stall times out', [stall(withoutIds(EVENTS[0]))], { idleTimeout: 500 }, ['One ', 'timeout', 1]],
  [
    'a stall with ids resumes',
    [stall(EVENTS[0]), answer(WHOLE)],
    { idleTimeout: 500 },
    ['One two three four', 'done', 2],
  ],
  ['a server that never answers times out', [() => {}], { idleTimeout: 500, retries: 0 }, ['', 'timeout', 1]],
]) {
  test(name, async (t) => assert.deepEqual((await run(t, turns, options)).outcome, outcome));
}

test('a drop at any byte resumes with Last-Event-ID, and nothing is repeated or lost', async () => {
  const events = [
    sse({ delta: '' }),
    'id: 1\n' + sse({ delta: 'é ' }),
    sse({ delta: 'no id ' }),
    'id: 2\n' + sse({ delta: '🍵' }),
    sse('[DONE]'),
  ];
  const bytes = new TextEncoder().encode(events.join(''));
  for (const replays of [false, true]) {
    for (let end = Buffer.byteLength(events[0] + events[1]); end < bytes.length; end++) {
      const fetch = async (_url, { headers }) => {
        const from = { 1: 2, 2: 4 }[headers.get('last-event-id')];
        const dropping = async function* () {
          yield bytes.slice(0, end);
          throw new TypeError('terminated');
        };
        const body = from ? events.slice(replays ? 0 : from).join('') : ReadableStream.from(dropping());
        return new Response(body, { headers: { 'content-type': 'text/event-stream' } });
      };
      const stream = createStream();
      await stream.request('/', { ...QUICK, fetch });
      assert.equal(stream.text, 'é no id 🍵');
    }
  }
});

test('a refused connection is a network error', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  await once(server.close(), 'close');
  await assert.rejects(createStream().request(url, QUICK), { kind: 'network', retryable: true });
});

test('stop() and an AbortSignal end the request where the server sees it', async (t) => {
  const controller = new AbortController();
  for (const [options, end] of [
    [{}, (stream) => stream.stop()],
    [{ signal: controller.signal }, () => controller.abort('any reason')],
  ]) {
    const { outcome, requests } = await run(t, [stall(EVENTS[0])], options, (stream) => ({
      onBlocks: () => setTimeout(end, 0, stream()),
    }));
    await requests[0].closed;
    assert.deepEqual(outcome, ['One ', 'done', 1]);
  }
});

test('an object is posted as JSON, with the caller’s headers', async (t) => {
  const [{ method, headers, body }] = (
    await run(t, [answer(WHOLE)], { body: { a: 1 }, headers: { authorization: 'x' } })
  ).requests;
  assert.deepEqual(
    [method, headers['content-type'], headers.authorization, await body],
    ['POST', 'application/json', 'x', '{"a":1}'],
  );
});

test('waits double, with jitter, and are never shorter than Retry-After', (t) => {
  const random = t.mock.method(Math, 'random', () => 0);
  assert.deepEqual(
    [0, 1, 2].map((failures) => waitBefore(failures, 500)),
    [250, 500, 1000],
  );
  random.mock.mockImplementation(() => 1);
  t.mock.method(Date, 'now', () => 0);
  assert.deepEqual(
    [undefined, '2', new Date(5000).toUTCString(), 'soon'].map((header) => waitBefore(0, 500, header)),
    [500, 2000, 5000, 500],
  );
});

test('a dropped stream is resumed after the wait that its retry field asks for', async (t) => {
  const { setTimeout: realTimer } = globalThis;
  const timer = t.mock.method(globalThis, 'setTimeout', (run, ms, ...rest) =>
    realTimer(run, ms === 3210 ? 0 : ms, ...rest),
  );
  const { outcome } = await run(t, [drop(`retry: 3210\n\n${EVENTS[0]}`), answer(WHOLE)]);
  assert.deepEqual(outcome, ['One two three four', 'done', 2]);
  assert.equal(timer.mock.calls.filter(({ arguments: [, ms] }) => ms === 3210).length, 1);
});
