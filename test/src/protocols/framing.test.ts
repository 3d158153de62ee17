import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createStream } from '../../../src/stream/index.js';
import { check, chunkSizes } from '../../support/property.js';
import { feed, kindsOf, sse } from '../../support/streams.js';

const read = (body, options, streamOptions) => feed(createStream({}, streamOptions), body, { sizes: [1], ...options });
const outcome = ({ text, streamState, error }) => [text, error?.kind ?? streamState];

for (const [name, body, text] of [
  ['only one space is framing', 'data: Good\n\ndata:  morning \n\ndata:all\n\n', 'Good morning all'],
  ['two empty data lines are one line feed', 'data: a\n\ndata:\ndata:\n\ndata: b\n\n', 'a\nb'],
  ['a comment is no event', ': comment\n\ndata: a\n\n', 'a'],
  ['a last event needs no blank line', 'data: a\n\ndata: b', 'ab'],
  ['characters survive one byte at a time', 'data: Grüße aus 京都 🍵\n\n', 'Grüße aus 京都 🍵'],
  ['a byte order mark and CR alone are framing', '\ufeffdata: a\r\rdata: b\r\r', 'ab'],
  ['a named ping is not text', 'event: ping\ndata: 1\n\ndata: a\n\nevent: ping\ndata: 2\n\n', 'a'],
  ['a token may look like JSON', sse('Use ', '{"a":1}', ' 42'), 'Use {"a":1} 42'],
]) {
  test(name, async () => assert.deepEqual(outcome(await read(body)), [text, 'done']));
}

for (const text of [
  'id: 5 is taken',
  ':) hello',
  '[1] says so',
  '<b>bold</b>',
  'data',
  '{name} here',
  '{"choices":["a"]}',
  '{"a" b}',
  '',
]) {
  test(`plain text may be ${JSON.stringify(text)}`, async () => {
    assert.deepEqual(outcome(await read(text, { type: 'text/plain' })), [text, 'done']);
  });
}

for (const [body, type, message] of [
  ['\n<!DOCTYPE html><html><head><title>Sign in</title></head></html>', 'text/html', /web page \("Sign in"\)/],
  ['<html><body>Log in</body></html>', 'text/event-stream', /web page/],
  ['{"status":"ok"}', 'application/json', /status/],
  ['[1,2]', 'application/json', /1,2/],
  ['%PDF-1.7 binary', 'application/pdf', /application\/pdf/],
  [sse({ foo: 1 }, { foo: 2 }), 'text/event-stream', /foo/],
  [sse({ foo: 1 }, '[DONE]'), 'text/event-stream', /foo/],
  ['Service unavailable\n', 'text/event-stream', /Service unavailable/],
]) {
  test(`${type} ${JSON.stringify(body.slice(0, 24))} is a protocol error that says what came`, async () => {
    const { error, blocks } = await read(body, { type });
    assert.deepEqual([error.kind, error.retryable, blocks], ['protocol', false, []]);
    assert.match(error.message, message);
  });
}

test('an error with status 200 is the provider’s, whatever frames it', async () => {
  const chunk = sse({ candidates: [{ content: { parts: [{ text: 'a' }] } }] });
  for (const [body, type] of [
    ['{"error":{"message":"Quota"}}', 'application/json'],
    ['{"error":"Quota"}\n', 'application/x-ndjson'],
    ['event: error\ndata: Quota\n\n'],
    [`${chunk}{\n  "error": {\n    "message": "Quota"\n  }\n}\n`],
  ]) {
    const { error } = await read(body, { type });
    assert.deepEqual([error.kind, error.message], ['provider', 'Quota']);
  }
});

test('a damaged event is named, not skipped', async () => {
  assert.deepEqual(outcome(await read(sse({ delta: 'a' }, '{"delta":"b', { delta: 'c' }, '[DONE]'))), ['a', 'parse']);
});

test('an empty event stream is cut off', async () => assert.deepEqual(outcome(await read('')), ['', 'truncated']));

test('a header or an option names the protocol', async () => {
  const headers = { 'x-vercel-ai-ui-message-stream': 'v1' };
  assert.equal((await read(sse({ type: 'new-thing' }, '[DONE]'), { headers })).protocol, 'ai-sdk');
  assert.equal((await read('data: a', {}, { protocol: 'text' })).text, 'data: a');
  assert.equal((await read(sse({ delta: 'a' }), {}, { protocol: 'token' })).text, '{"delta":"a"}');
  assert.match((await read('a', {}, { protocol: 'opnai' })).error.message, /no protocol "opnai".*openai/);
});

test('a protocol of one’s own is detected first', async () => {
  const mine = {
    name: 'mine',
    detect: ({ json }) => 'token' in json,
    createReader:
      (emit) =>
      ({ json }) =>
        emit(json.last ? { type: 'end' } : { type: 'text', text: json.token }),
  };
  const stream = await read(sse({ token: 'Hi' }, { last: true }), {}, { protocols: [mine] });
  assert.deepEqual([stream.protocol, ...outcome(stream)], ['mine', 'Hi', 'done']);
});

test('feedStream takes text, raw streams and events, from iterables and ReadableStreams', async () => {
  const event = { choices: [{ delta: { content: '# Hi' }, finish_reason: 'stop' }] };
  for (const chunks of [
    ['# ', 'Hi'],
    [sse(event).slice(0, 3), sse(event).slice(3)],
    [event],
    [new TextEncoder().encode(sse(event))],
  ]) {
    for (const source of [
      ReadableStream.from(chunks),
      (async function* () {
        yield* chunks;
      })(),
    ]) {
      const stream = createStream();
      assert.deepEqual(kindsOf((await stream.feedStream(source)).blocks), ['text']);
      assert.equal(stream.text, '# Hi');
    }
  }
});

test('an iterable’s error keeps its message and the text so far', async () => {
  const stream = createStream();
  const failing = async function* () {
    yield 'Half';
    throw Object.assign(new Error('Rate limit'), { status: 429 });
  };
  await assert.rejects(stream.feedStream(failing()), { kind: 'provider', status: 429, message: 'Rate limit' });
  assert.equal(stream.text, 'Half');
});

test('stop() ends the reading of an iterable that is stuck', async () => {
  const stream = createStream({ onBlocks: () => setTimeout(() => stream.stop()) });
  const stuck = async function* () {
    yield 'Half';
    await new Promise(() => {});
  };
  assert.equal((await stream.feedStream(stuck())).blocks[0].props.content, 'Half');
});

test('any body gives the same outcome however it is cut', () => {
  const pieces = fc.constantFrom(
    ...[
      'data: ',
      'data:',
      'event: error',
      'id: 1',
      ':',
      '\n',
      '\n\n',
      '\r\n',
      '[DONE]',
      'é',
      ' ',
      '{',
      '}',
      '[',
      ']',
      '"',
      '0:"a"',
      'd:{}',
      '<',
      '```',
    ],
    ...[
      '{"delta":"a"}',
      '{"c":"text","p":{"content":"a"}}',
      '{"type":"meta"}',
      '{"done":true,"response":"a"}',
      '{"x":1}',
    ],
  );
  const type = fc.constantFrom('text/event-stream', 'text/plain', 'application/json', 'text/html', '');
  return check(
    fc.asyncProperty(fc.array(pieces, { maxLength: 12 }), type, chunkSizes, async (parts, type, sizes) => {
      const [whole, cutUp] = [
        await read(parts.join(''), { type, sizes: [Infinity] }),
        await read(parts.join(''), { type, sizes }),
      ];
      assert.deepEqual([cutUp.blocks, outcome(cutUp)], [whole.blocks, outcome(whole)]);
    }),
    600,
  );
});

test('an Outkit stream that ends within its first block’s field name is cut off', async () => {
  const stream = await feed(createStream(), `${sse({ type: 'meta', design: {} })}data`);
  assert.equal(stream.error.kind, 'truncated');
});
