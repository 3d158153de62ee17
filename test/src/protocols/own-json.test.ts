import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createStream } from '../../../src/stream/index.js';
import { feed, propsOf, sse } from '../../support/streams.js';

const lines = (...events) => events.map((event) => `${JSON.stringify(event)}\n`).join('');
const named = (name, data) => `event: ${name}\n${sse(data)}`;
const read = (body, { type, ...options } = {}) => feed(createStream({}, options), body, { type, sizes: [3] });

async function assertReads(body, expected, options) {
  const { text, error } = await read(body, options);
  assert.equal(error?.message, undefined);
  assert.equal(text, expected);
}

/** An equal pair, a space alone and a line break alone are all real. */
const DELTAS = ['ha', 'ha', ' ', 'so', '\n', 'on'];
const WHOLE = DELTAS.join('');

describe('a piece of text', () => {
  const SHAPES = [
    ...['token', 'chunk', 'content', 'text', 'answer', 'response', 'output', 'data', 'message'].map(
      (key) => (text) => ({ [key]: text }),
    ),
    (content) => ({ type: 'token', content }),
    (delta) => ({ type: 'delta', delta }),
    (value) => ({ type: 'text_delta', value }),
    (message) => ({ type: 'chunk', message }),
    (content) => ({ role: 'assistant', content }),
    (text) => ({ token: { id: 5, text } }),
    (content) => ({ delta: { content } }),
    (content) => ({ message: { content } }),
    (message) => ({ message, done: false }),
    (text) => ({ content: [{ type: 'text', text }] }),
    (content) => ({ event: 'on_chat_model_stream', data: { chunk: { content } } }),
  ];
  for (const shape of SHAPES) {
    for (const [framing, write, type] of [
      ['SSE', sse, 'text/event-stream'],
      ['JSON lines', lines, 'application/x-ndjson'],
      ['JSON lines with no content type', lines, ''],
    ]) {
      test(`is read from ${JSON.stringify(shape('…'))} in ${framing}`, () =>
        assertReads(write({ conversation_id: 'c1' }, ...DELTAS.map(shape)), WHOLE, { type }));
    }
  }

  test('is read from JSON strings in SSE', () =>
    assertReads(sse(...DELTAS.map((text) => JSON.stringify(text))), WHOLE));

  test('is read from JSON strings in lines', () =>
    assertReads(lines(...DELTAS), WHOLE, { type: 'application/x-ndjson' }));

  test('is not lost where bare tokens follow a first one in quotes', () =>
    assertReads(sse('"Hi"', ' there'), 'Hi there'));

  test('shows before the stream ends', () => {
    const stream = createStream();
    stream.feedSSE(sse({ id: 1 }, { token: 'Hel' }));
    assert.deepEqual([stream.text, stream.protocol], ['Hel', 'json']);
  });

  test('under message shows as soon as it looks like a token', () => {
    const stream = createStream();
    stream.feedSSE(sse({ message: 'Hello' }, { message: ' there' }));
    assert.equal(stream.text, 'Hello there');
  });
});

describe('one piece of JSON', () => {
  for (const reply of [
    'Hello',
    { answer: 'Hello' },
    { reply: 'Hello', took: 3 },
    { message: 'Hello' },
    { status: 'ok', message: 'Success', data: { answer: 'Hello' } },
    { output: { content: 'Hello', type: 'ai' } },
    [{ generated_text: 'Hello' }],
  ]) {
    test(`${JSON.stringify(reply)} is the answer`, () =>
      assertReads(JSON.stringify(reply, null, 2), 'Hello', { type: 'application/json' }));
  }

  for (const json of ['{"title":"A","content":"B"}', '[{"text":"A"},{"text":"B"}]', '{"id":1}', '{"type":"object"}']) {
    test(`${json} as plain text stays whole, as a model’s own JSON`, () =>
      assertReads(json, json, { type: 'text/plain' }));
  }
});

describe('a body with no content type', () => {
  test('of JSON lines in an unknown shape fails, and names the text-path', async () => {
    const { text, error } = await read(lines({ seq: 1, piece: 'Hel' }, { seq: 2, piece: 'lo' }), { type: '' });
    assert.equal(text, '');
    assert.match(error.message, /"piece":"Hel".*text-path="piece"/);
  });

  test('of lines of JSON strings is read as tokens', () =>
    assertReads(lines('Hel', 'lo', ' you', '\n', '"x"'), 'Hello you\n"x"', { type: '' }));

  for (const answer of [
    '{"piece":"One"}',
    '{"piece":"One"}\n\nThat is the object.',
    '{"city":"Oslo","people":7}\n{"city":"Rome","people":28}',
    '"Yes"\n"No"',
    '"Less is more"\n"Form follows function"',
  ]) {
    test(`keeps the model’s own ${JSON.stringify(answer)}`, () => assertReads(answer, answer, { type: '' }));
  }
});

describe('an answer of one piece', () => {
  for (const key of ['content', 'text', 'response']) {
    test(`shows once when the last event repeats it under ${key}`, () =>
      assertReads(sse({ [key]: 'Yes.' }, { [key]: 'Yes.', done: true }), 'Yes.'));
  }

  test('is not assumed of two tokens that are alike', () =>
    assertReads(sse({ content: '1' }, { content: '1', done: true }), '11'));
});

describe('what comes beside the text', () => {
  const TOKENS = [{ token: 'Hel' }, { token: 'lo' }];
  for (const aside of [
    { type: 'start', id: 'a' },
    { type: 'meta', session: 'a' },
    { message: 'Searching' },
    { message: 'Searching... ' },
    { status: 'searching', text: 'Searching' },
    { tool: 'search', output: '42' },
    { status: 'searching', message: 'Searching the docs' },
    { type: 'status', content: 'Searching' },
    { type: 'tool_result', content: '42' },
    { type: 'step', text: 'Searching', done: true },
    { role: 'user', content: 'Hi' },
  ]) {
    test(`${JSON.stringify(aside)} is no text, first or later`, () =>
      assertReads(sse(aside, TOKENS[0], aside, TOKENS[1]), 'Hello'));
  }

  test('a status is told by its SSE name', () =>
    assertReads(named('status', { text: 'Searching' }) + named('token', { text: 'Hello' }), 'Hello'));

  test('a status among bare deltas is no text', () =>
    assertReads(sse({ delta: 'Hel' }, { type: 'status', text: 'Searching' }, { delta: 'lo' }, '[DONE]'), 'Hello'));

  test('a status beside a token is no text', () => assertReads(sse({ message: 'Writing', token: 'Hello' }), 'Hello'));

  test('a status does not keep a known protocol from being detected', async () => {
    const stream = await read(sse({ message: 'Connected' }, { choices: [{ delta: { content: 'Hello' } }] }, '[DONE]'));
    assert.deepEqual([stream.protocol, stream.text], ['openai', 'Hello']);
  });

  test('thinking is reasoning', async () => {
    const { blocks } = await read(sse({ type: 'thinking', delta: 'Hm.' }, { type: 'answer', delta: 'Hello' }));
    assert.deepEqual(
      blocks.map(({ component, props }) => `${component} ${props.content}`),
      ['reasoning Hm.', 'text Hello'],
    );
  });

  test('sources that come before the text are listed', async () => {
    const sources = [{ title: 'Guide', url: 'https://example.com/guide' }, 'manual.pdf'];
    const { blocks } = await read(sse({ type: 'sources', data: sources }, ...TOKENS));
    assert.deepEqual(
      propsOf(blocks, 'sources')[0].items.map(({ title }) => title),
      ['Guide', 'manual.pdf'],
    );
  });

  test('a finish reason and token counts are kept', async () => {
    const stream = await read(sse(...TOKENS, { finish_reason: 'length', usage: { prompt_tokens: 4 } }));
    assert.deepEqual([stream.finishReason, stream.usage.inputTokens], ['length', 4]);
  });
});

describe('text that is sent again', () => {
  const TEXTS = [{ text: 'Hel' }, { text: 'lo' }];
  for (const again of [
    { text: 'Hello', done: true },
    { type: 'done', text: 'Hello' },
    { type: 'final', content: 'Hello' },
    { type: 'message', content: 'Hello' },
    { answer: 'Hello' },
    { done: true, message: 'Finished' },
  ]) {
    test(`shows once with ${JSON.stringify(again)}`, () => assertReads(sse(...TEXTS, again), 'Hello'));
  }

  test('shows once where each event has all so far', () =>
    assertReads(sse({ text: 'He' }, { text: 'Hell' }, { text: 'Hell' }, { text: 'Hello' }), 'Hello'));

  for (const deltas of [
    ['*', '**'],
    ['ha', 'haha'],
    ['a', 'an'],
  ]) {
    test(`is not suspected of the deltas ${deltas}`, () =>
      assertReads(sse(...deltas.map((text) => ({ text }))), deltas.join('')));
  }

  test('is not suspected of a last token', () =>
    assertReads(sse({ token: 'a' }, { token: 'a' }, { token: 'aa', done: true }), 'aaaa'));
});

describe('the end', () => {
  test('of JSON lines may be [DONE]', () =>
    assertReads(`${lines({ token: 'Hi' })}[DONE]\n`, 'Hi', { type: 'application/x-ndjson' }));

  for (const first of [{ token: 'Hi' }, { delta: 'Hi' }, 'Hi']) {
    for (const end of [sse({ done: true }), sse({ type: 'done' }), named('end', {}), sse('[DONE]')]) {
      test(`${JSON.stringify(end)} ends ${JSON.stringify(first)} while the body is still open`, () => {
        const stream = createStream();
        stream.feedSSE(sse(first) + end);
        assert.deepEqual([stream.text, stream.streamState], ['Hi', 'done']);
      });
    }
  }

  for (const [body, type] of [
    [`${sse({ token: 'Hi' })}data: {"token":" th`, 'text/event-stream'],
    [`${lines({ token: 'Hi' })}{"token":" th`, 'application/x-ndjson'],
  ]) {
    test(`inside an event of ${type} is a cut-off`, async () => {
      const { text, error } = await read(body, { type });
      assert.deepEqual([text, error?.kind], ['Hi', 'truncated']);
    });
  }

  for (const failure of [
    { error: 'No credit' },
    { type: 'error', content: 'No credit' },
    { type: 'error', data: { message: 'No credit' } },
    { event: 'error', data: 'No credit' },
    { status: 'error', message: 'No credit' },
    { success: false, message: 'No credit' },
    { type: 'done', error: 'No credit' },
  ]) {
    for (const before of [[], [{ token: 'Hi' }]]) {
      test(`${JSON.stringify(failure)} fails an answer of ${before.length} pieces, and keeps them`, async () => {
        const { text, error } = await read(sse(...before, failure));
        assert.deepEqual([text, error?.kind, error?.message], [before[0]?.token ?? '', 'provider', 'No credit']);
      });
    }
  }
});

describe('textPath', () => {
  for (const rival of [
    { token: 'No', content: 'No' },
    { delta: 'No', text: 'No' },
    { choices: [{ delta: { content: 'No' } }] },
    { c: 'text', p: { content: 'No' } },
    { type: 'something_new' },
    { type: 'progress' },
  ]) {
    for (const [write, type] of [
      [sse, 'text/event-stream'],
      [lines, 'text/plain'],
    ]) {
      test(`wins over ${JSON.stringify(rival)} in ${type}`, () =>
        assertReads(write(...DELTAS.map((piece) => ({ ...rival, data: { piece } }))), WHOLE, {
          type,
          textPath: 'data.piece',
        }));
    }
  }

  for (const textPath of ['a.1.b', 'a[1].b', '$.a[1].b', 'a[-1]["b"]']) {
    test(`may be written ${textPath}`, () => assertReads(sse({ a: [{ b: 'No' }, { b: 'Hi' }] }), 'Hi', { textPath }));
  }

  test('may start at the index of a body that is a list', () =>
    assertReads('[{"said":"Hi"}]', 'Hi', { type: 'application/json', textPath: '[0].said' }));

  test('leaves out a status that has the same key', () =>
    assertReads(sse({ type: 'status', say: 'Searching' }, { type: 'piece', say: 'Hi' }), 'Hi', { textPath: 'say' }));

  test('does not reach what an object inherits', async () => {
    assert.equal((await read(sse({ a: 'Hi' }), { textPath: 'constructor.name' })).error?.kind, 'protocol');
  });

  test('leaves an error event an error', async () => {
    assert.equal((await read(sse({ a: 'Hi' }, { error: 'No credit' }), { textPath: 'a' })).error.message, 'No credit');
  });
});
