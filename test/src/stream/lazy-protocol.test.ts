// A protocol whose reader loads on first use, through each way into a stream.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as tick } from 'node:timers/promises';
import { PROTOCOLS } from '../../../src/protocols/built-in.js';
import { createStream } from '../../../src/stream/index.js';
import { responseOf, sse } from '../../support/streams.js';

const createReader =
  (emit) =>
  ({ json }) => {
    emit({ type: 'text', text: json.slow });
    if (json.last) emit({ type: 'finish' });
  };

/** A stream with a lazy protocol, whose loads the test settles. */
function setUp(callbacks = {}, options = {}) {
  const loads = [];
  const protocol = {
    name: 'slow',
    detect: ({ json }) => 'slow' in json,
    load: () => new Promise((resolve, reject) => loads.push({ succeed: () => resolve(createReader), fail: reject })),
  };
  const stream = createStream(callbacks, { protocols: [protocol], ...options });
  const started = async (count = 1) => {
    while (loads.length < count) await tick();
    await tick();
    return loads[count - 1];
  };
  return { stream, loads, started };
}

const EVENTS = [{ slow: 'One, ' }, { slow: 'two, ' }, { slow: 'three.', last: true }];
const BODY = sse(...EVENTS);
const WHOLE = 'One, two, three.';

async function* iterate(...chunks) {
  yield* chunks;
}

const WAYS_IN = {
  feedResponse: (stream) => stream.feedResponse(responseOf(BODY, { sizes: [7] })),
  request: (stream) => stream.request('http://127.0.0.1/', { fetch: async () => responseOf(BODY) }),
  'feedStream of events': (stream) => stream.feedStream(iterate(...EVENTS)),
  'feedStream of one unterminated event': (stream) =>
    stream.feedStream(iterate(sse({ slow: WHOLE, last: true }).trim())),
  'feedSSE and feedDone': (stream) => {
    stream.feedSSE(BODY);
    stream.feedDone();
    return stream.flush();
  },
  'feedDone after one unterminated event': (stream) => {
    stream.feedSSE(sse({ slow: WHOLE }).trim());
    stream.feedDone();
    return stream.flush();
  },
};

for (const [name, read] of Object.entries(WAYS_IN)) {
  test(`${name} ends after the load, with all the text in order`, async () => {
    const { stream, started } = setUp();
    const seen = read(stream).then(() => [stream.streamState, stream.text]);
    const load = await started();
    assert.equal(stream.streamState, 'streaming');
    load.succeed();
    assert.deepEqual(await seen, ['done', WHOLE]);
  });
}

test('text that is fed directly keeps its place behind the payloads that wait', async () => {
  const { stream, started } = setUp();
  stream.feedEvent(EVENTS[0]);
  stream.feedText('and on');
  (await started()).succeed();
  await stream.flush();
  assert.equal(stream.text, 'One, and on');
});

test('once the reader has loaded, a feed is read at once', async () => {
  const { stream, started } = setUp();
  stream.feedSSE(BODY);
  (await started()).succeed();
  await stream.flush();
  stream.reset();
  stream.feedEvent(EVENTS[0]);
  assert.equal(stream.text, 'One, ');
});

test('a protocol that is forced by name loads too', async () => {
  const { stream, started } = setUp({}, { protocol: 'slow' });
  const reading = stream.feedResponse(responseOf(BODY));
  (await started()).succeed();
  await reading;
  assert.equal(stream.text, WHOLE);
});

const FAULTS = {
  'an error event': [() => responseOf(sse(EVENTS[0], { error: 'Overloaded' })), 'provider'],
  'a cut-off': [() => responseOf(sse(EVENTS[0])), 'truncated'],
  'broken JSON': [() => responseOf('{"slow":"One, "}\n{{', { type: 'application/json' }), 'parse'],
  'the size limit': [() => responseOf(sse(EVENTS[0], { slow: 'x'.repeat(200) })), 'limit'],
  'a dropped connection': [
    () => {
      const chunks = [new TextEncoder().encode(sse(EVENTS[0]))];
      const pull = (controller) => (chunks.length ? controller.enqueue(chunks.pop()) : controller.error(new Error()));
      return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }));
    },
    'network',
  ],
};

for (const [name, [respond, kind]] of Object.entries(FAULTS)) {
  test(`${name} during the load keeps the text before it`, async () => {
    const { stream, started } = setUp({}, { maxBytes: 100 });
    const failure = assert.rejects(stream.feedResponse(respond()), { kind });
    (await started()).succeed();
    await failure;
    assert.equal(stream.text, 'One, ');
  });
}

test('a whole answer with event ids is not asked for again while its reader loads', async () => {
  const { stream, started } = setUp();
  let requests = 0;
  const body = EVENTS.map((event, id) => `id: ${id}\n${sse(event)}`).join('');
  const fetch = async () => {
    requests++;
    return responseOf(body);
  };
  const reading = stream.request('http://127.0.0.1/', { fetch, retryDelay: 0 });
  (await started()).succeed();
  await reading;
  assert.equal(requests, 1);
});

test('a failed load is a retryable error that names the protocol', async () => {
  const { stream, started } = setUp();
  const failure = assert.rejects(stream.feedResponse(responseOf(BODY)), {
    kind: 'network',
    retryable: true,
    message: /slow protocol did not load/,
  });
  (await started()).fail(new TypeError('Failed to fetch'));
  await failure;
});

test('the answer after a failed load tries the load again', async () => {
  const { stream, started } = setUp();
  stream.feedSSE(BODY);
  (await started()).fail(new TypeError('Failed to fetch'));
  await stream.flush();
  const reading = stream.feedResponse(responseOf(BODY));
  (await started(2)).succeed();
  await reading;
  assert.equal(stream.text, WHOLE);
});

for (const [method, state] of Object.entries({ stop: 'done', reset: 'idle', destroy: 'destroyed' })) {
  test(`${method}() does not wait for the load, which then changes nothing`, async () => {
    const calls = [];
    const { stream, started } = setUp({ onChange: () => calls.push('change'), onError: () => calls.push('error') });
    const reading = stream.feedResponse(responseOf(BODY));
    const load = await started();
    stream[method]();
    await reading;
    calls.length = 0;
    load.succeed();
    await tick();
    assert.deepEqual([stream.streamState, stream.text, calls], [state, '', []]);
  });
}

test("a request's own signal ends it during the load", async () => {
  const { stream, started } = setUp();
  const caller = new AbortController();
  const reading = stream.request('http://127.0.0.1/', { fetch: async () => responseOf(BODY), signal: caller.signal });
  await started();
  caller.abort();
  await reading;
  assert.equal(stream.streamState, 'done');
});

test('outkit-elements/stream holds the reader that each built-in protocol would load', async () => {
  for (const protocol of PROTOCOLS.filter((known) => 'load' in known)) {
    assert.equal(protocol.createReader, await protocol.load(), protocol.name);
  }
});
