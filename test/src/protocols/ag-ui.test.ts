import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createStream } from '../../../src/stream/index.js';
import { feed, kindsOf, propsOf, sse } from '../../support/streams.js';

const STARTED = { type: 'RUN_STARTED', threadId: 't', runId: 'r' };
const FINISHED = { type: 'RUN_FINISHED', threadId: 't', runId: 'r' };
const CALL = { type: 'TOOL_CALL_CHUNK', toolCallId: 'c', toolCallName: 'pay', delta: '{}' };

const read = (...events) => feed(createStream(), sse(STARTED, ...events));
const text = (messageId, delta, role) => ({ type: 'TEXT_MESSAGE_CHUNK', messageId, delta, role });
const interrupted = (interrupt) => ({
  ...FINISHED,
  outcome: { type: 'interrupt', interrupts: [{ id: 'i', ...interrupt }] },
});
const textsOf = ({ blocks }) => propsOf(blocks, 'text').map(({ content }) => content);

test('a cancelled run keeps its text and is aborted', async () => {
  const stream = await read(text('a', 'Half'), { ...FINISHED, outcome: { type: 'cancelled' } });
  assert.deepEqual([stream.text, stream.finishReason], ['Half', 'aborted']);
});

test('an error after the run has finished fails the answer, and keeps its text', async () => {
  const stream = await read(text('a', 'Hi'), FINISHED, { type: 'RUN_ERROR', message: 'Not saved.' });
  assert.deepEqual([stream.text, stream.error.message], ['Hi', 'Not saved.']);
});

test('two runs in one body add up', async () => {
  assert.deepEqual(textsOf(await read(text('a', 'One.'), FINISHED, STARTED, text('b', 'Two.'), FINISHED)), [
    'One.',
    'Two.',
  ]);
});

test('runs before one that opens with the user’s words were history', async () => {
  const stream = await read(
    text('a', 'Old.'),
    FINISHED,
    STARTED,
    text('u', 'And?', 'user'),
    text('b', 'New.'),
    FINISHED,
  );
  assert.deepEqual(textsOf(stream), ['New.']);
});

test('a second run that never finishes is cut off', async () => {
  assert.equal((await read(text('a', 'One.'), FINISHED, STARTED, text('b', 'Tw'))).error.kind, 'truncated');
});

test('the usage of every model is summed', async () => {
  const usage = [1, 2].map((count) => ({ model: 'm', inputTokens: count, outputTokens: 10, cachedInputTokens: 1 }));
  assert.deepEqual((await read({ ...FINISHED, usage })).usage, { inputTokens: 3, outputTokens: 20, totalTokens: 23 });
});

test('messages that stream at the same time stay whole', async () => {
  const stream = await read(
    text('a', 'Apples '),
    text('b', 'Boats '),
    text('a', 'fall.'),
    text('b', 'float.'),
    FINISHED,
  );
  assert.deepEqual(textsOf(stream), ['Apples fall.', 'Boats float.']);
});

test('a snapshot brings the result of a call, and does not repeat the text', async () => {
  const messages = [
    { id: 'a', role: 'assistant', content: 'Paying.' },
    { id: 't', role: 'tool', toolCallId: 'c', content: 'paid' },
  ];
  const { blocks } = await read(text('a', 'Paying.'), CALL, { type: 'MESSAGES_SNAPSHOT', messages }, FINISHED);
  assert.deepEqual([kindsOf(blocks), blocks[1].props.output], [['text', 'tool'], 'paid']);
});

test('an interrupt with no call shows its message', async () => {
  const { blocks } = await read(interrupted({ reason: 'input_required', message: 'Which account?' }));
  assert.equal(propsOf(blocks, 'interrupt')[0].message, 'Which account?');
});

test('an approval of a call shows its message with the call', async () => {
  const { blocks } = await read(CALL, interrupted({ reason: 'tool_call', toolCallId: 'c', message: 'Pay 5 €?' }));
  assert.deepEqual([kindsOf(blocks), blocks[0].props.requestReason], [['tool'], 'Pay 5 €?']);
});

const objectOf = (properties, required) => ({ type: 'object', properties, required });
const [BOOLEAN, STRING] = [{ type: 'boolean' }, { type: 'string' }];
for (const [asks, what, interrupt] of [
  ['approval', 'a confirmation', { reason: 'confirmation' }],
  ['approval', 'the approval of a call that never showed', { reason: 'tool_call', toolCallId: 'x' }],
  ['approval', 'a confirmation of one flag', { reason: 'confirmation', responseSchema: objectOf({ ok: BOOLEAN }) }],
  [
    'approval',
    'an approval with an optional note',
    { reason: 'tool_call', responseSchema: objectOf({ approved: BOOLEAN, note: STRING }) },
  ],
  [
    'input',
    'an approval that needs a note',
    { reason: 'tool_call', responseSchema: objectOf({ approved: BOOLEAN, note: STRING }, ['note']) },
  ],
  ['input', 'an unknown reason', { reason: 'acme:pick' }],
]) {
  test(`${what} asks for ${asks}`, async () => {
    assert.equal(propsOf((await read(interrupted(interrupt))).blocks, 'interrupt')[0].asks, asks);
  });
}
