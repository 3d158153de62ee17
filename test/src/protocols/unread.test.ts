// A stream that the kit cannot read never ends as an empty answer.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createStream } from '../../../src/stream/index.js';
import { feed, sse } from '../../support/streams.js';

const read = (body, options, type) => feed(createStream({}, options), body, { type });
const PIECES = [{ out: { piece: 'Hel' } }, { out: { piece: 'lo' } }];

const UNREADABLE = {
  'unknown keys': sse(...PIECES),
  'unknown keys before [DONE]': sse(...PIECES, '[DONE]'),
  'unknown keys between a status and an end with a message': sse({ message: 'Connected' }, ...PIECES, {
    done: true,
    message: 'Finished',
  }),
  'unknown keys between the AI SDK’s start and finish': sse({ type: 'start' }, ...PIECES, { type: 'finish' }),
  'unknown keys after the AI SDK’s start, up to a clean close': sse({ type: 'start' }, ...PIECES),
  'unknown keys after a meta event': sse({ type: 'meta', id: 7 }, ...PIECES, '[DONE]'),
  'unknown keys after reasoning': sse({ type: 'thinking', content: 'Let me see.' }, ...PIECES, { type: 'done' }),
  'unknown keys inside an AG-UI run': sse({ type: 'RUN_STARTED' }, ...PIECES, { type: 'RUN_FINISHED' }),
};

for (const [name, body] of Object.entries(UNREADABLE)) {
  test(`${name} fail with a sample and the path to set`, async () => {
    const { error } = await read(body);
    assert.equal(error?.kind, 'protocol');
    assert.equal(
      error.message,
      'Expected an AI answer but got {"out":{"piece":"Hel"}}. If the text is at out.piece, set text-path="out.piece".',
    );
  });

  test(`${name} are read with that path`, async () => {
    const { text, streamState } = await read(body, { textPath: 'out.piece' });
    assert.deepEqual([text, streamState], ['Hello', 'done']);
  });
}

test('a look-alike of OpenAI with its text under another key is named', async () => {
  const { error } = await read(sse({ choices: [{ delta: { token: 'Hi' }, finish_reason: 'stop' }] }, '[DONE]'));
  assert.match(error.message, /text-path="choices.0.delta.token"/);
});

test('a LangGraph run whose answer is in a key of its own names that key, and not the question', async () => {
  const state = { messages: [{ type: 'human', content: 'A question that is long' }], summary: 'Short answer' };
  const { error } = await read(`event: metadata\n${sse({ run_id: 'r', attempt: 1 })}event: values\n${sse(state)}`);
  assert.match(error.message, /set text-path="summary"/);
});

test('a protocol that is forced on another’s stream fails, and does not give way', async () => {
  const { error } = await read(sse({ token: 'Hi' }, '[DONE]'), { protocol: 'anthropic' });
  assert.match(error.message, /\{"token":"Hi"\}.*text-path/);
});

test('a textPath that matches nothing is named, with one that would', async () => {
  const { error } = await read(sse({ id: 1 }, { token: 'Hi' }, { done: true }), { textPath: 'data.piece' });
  assert.equal(
    error.message,
    'text-path="data.piece" finds no text in {"token":"Hi"}. If the text is at token, set text-path="token".',
  );
});

test('a textPath that leads to an object is a miss', async () => {
  assert.match((await read(sse(...PIECES), { textPath: 'out' })).error.message, /set text-path="out.piece"/);
});

for (const [body, type] of [
  ['{"count":3}', 'application/json'],
  ['[1,2]', 'application/json'],
  ['no JSON', 'application/json'],
  ['Hello there', 'text/event-stream'],
  ['event: piece\ndata: Hello\n\n', 'text/event-stream'],
]) {
  test(`${JSON.stringify(body)} as ${type} fails with an error that names text-path`, async () => {
    assert.match((await read(body, {}, type)).error.message, /^Expected an AI answer but got .*text-path/);
  });
}

test('a sample is short, however long the event is', async () => {
  assert.ok((await read(sse({ piece: 'word '.repeat(5000) }))).error.message.length < 300);
});

const chunk = (delta, reason = null) => ({
  id: 'c',
  system_fingerprint: 'fp',
  choices: [{ index: 0, delta, finish_reason: reason }],
});

for (const [name, body, options] of [
  ['the AI SDK', sse({ type: 'start' }, { type: 'start-step' }, { type: 'finish-step' }, { type: 'finish' }, '[DONE]')],
  ['the AI SDK with metadata', sse({ type: 'start', messageMetadata: { title: 'My chat' } }, { type: 'finish' })],
  ['OpenAI', sse(chunk({ role: 'assistant', content: '' }), chunk({}, 'stop'), '[DONE]')],
  [
    'Responses',
    sse(
      { type: 'response.created', response: { instructions: 'Be brief.', tool_choice: 'auto' } },
      { type: 'response.completed', response: { instructions: 'Be brief.', output: [] } },
    ),
  ],
  [
    'Anthropic',
    sse({ type: 'message_start', message: { id: 'm', content: [] } }, { type: 'ping' }, { type: 'message_stop' }),
  ],
  [
    'AG-UI',
    sse({ type: 'RUN_STARTED', runId: 'r' }, { type: 'STEP_STARTED', stepName: 'a b' }, { type: 'RUN_FINISHED' }),
  ],
  ['a team’s own JSON', sse({ token: '' }, { done: true })],
  ['a textPath', sse({ piece: '' }), { textPath: 'piece' }],
]) {
  test(`an answer of ${name} that is really empty is no error`, async () => {
    const { text, error } = await read(body, options);
    assert.deepEqual([text, error], ['', undefined]);
  });
}

test('the advice names the path whose text varies, and not a name that each event repeats', async () => {
  const pieces = ['A', ' be', 'e', ' buzzes'].map((nectar) => ({ op: 'buzz', cell: { nectar } }));
  const { error } = await read(
    sse(
      { op: 'hello' },
      ...pieces,
      { op: 'buzz', cell: { nectar: '.' } },
      { op: 'buzz', cell: { nectar: ' Yes it does' } },
    ),
  );
  assert.match(error.message, /text-path="cell.nectar"/);
});
