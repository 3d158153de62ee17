import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { toMarkdown } from '../../../src/blocks/index.js';
import { Projection } from '../../../src/message/projection/projection.js';
import { createStream } from '../../../src/stream/index.js';
import { components, create, data, lines, surface, text } from '../../support/a2ui.js';
import { check } from '../../support/property.js';
import { readBody, readEvents, readReply } from '../../support/read-stream.js';
import { kindsOf, propsOf, sse } from '../../support/streams.js';

const MESSAGES = surface([text('t', { path: '/words' })], { words: 'High water' });
const shownBy = ({ blocks, error }) => error ?? toMarkdown(blocks);

const run = (...events) => [{ type: 'RUN_STARTED' }, ...events, { type: 'RUN_FINISHED' }];
const snapshot = (content) => ({ type: 'ACTIVITY_SNAPSHOT', messageId: 'a', activityType: 'a2ui-surface', content });
const working = (...parts) => ({ result: { status: { state: 'working', message: { role: 'agent', parts } } } });
const COMPLETED = { result: { status: { state: 'completed' } } };

test('JSON lines and SSE give one block for the surface, and a clean close ends them', async () => {
  const { protocol, blocks, error } = await readEvents(...MESSAGES);
  assert.deepEqual(
    [protocol, error, propsOf(blocks, 'a2ui')],
    ['a2ui', undefined, [{ surfaceId: 's', messages: MESSAGES }]],
  );
});

for (const [what, body] of Object.entries({
  'a list': MESSAGES,
  '{ messages }': { name: 'Tides', description: 'An example of the tides.', messages: MESSAGES },
  '{ a2ui_operations }': { a2ui_operations: MESSAGES },
  'a list of A2A parts': MESSAGES.map((message) => ({ kind: 'data', data: message })),
})) {
  test(`a body that is ${what} is read`, async () => assert.equal(shownBy(await readReply(body)), 'High water'));
  test(`an SSE event that is ${what} is read`, async () =>
    assert.equal(shownBy(await readBody(sse(body))), 'High water'));
}

const chunk = (content, reason = null) => ({ choices: [{ delta: { content }, finish_reason: reason }] });
const agentSays = (...parts) => ({ role: 'ROLE_AGENT', messageId: 'm', parts });
for (const [carrier, events] of Object.entries({
  'home-made events': [{ text: 'Before' }, ...MESSAGES, { text: 'After' }],
  'another protocol': [chunk('Before'), ...MESSAGES, chunk('After', 'stop')],
  'the AI SDK': [
    { type: 'text-delta', id: '1', delta: 'Before' },
    { type: 'data-a2ui', data: MESSAGES },
    { type: 'text-delta', id: '2', delta: 'After' },
    { type: 'finish' },
  ],
  'AG-UI': run(
    { type: 'TEXT_MESSAGE_CHUNK', messageId: '1', delta: 'Before' },
    snapshot({ status: 'building' }),
    snapshot({ a2ui_operations: MESSAGES.slice(0, 2) }),
    { type: 'TEXT_MESSAGE_CHUNK', messageId: '2', delta: 'After' },
    snapshot({ a2ui_operations: MESSAGES }),
  ),
  'A2A 0.3': [
    {
      result: {
        artifact: {
          artifactId: '1',
          parts: [{ kind: 'text', text: 'Before' }, ...MESSAGES.map((data) => ({ kind: 'data', data }))],
        },
      },
    },
    { result: { status: { state: 'completed', message: agentSays({ kind: 'text', text: 'After' }) } } },
  ],
  'A2A 1.0': [
    { result: { artifactUpdate: { artifact: { artifactId: '1', parts: [{ text: 'Before' }, { data: MESSAGES }] } } } },
    { result: { statusUpdate: { status: { state: 'TASK_STATE_COMPLETED', message: agentSays({ text: 'After' }) } } } },
  ],
})) {
  test(`in ${carrier} a surface stands between the text around it`, async () =>
    assert.equal(shownBy(await readEvents(...events)), 'Before\n\nHigh water\n\nAfter'));
}

test('text may follow the first surface of a stream', async () =>
  assert.equal(shownBy(await readEvents(...MESSAGES, { text: 'After' })), 'High water\n\nAfter'));

test('of AG-UI’s snapshots only the last is kept', () => {
  const stream = createStream();
  stream.feedSSE(sse(...run(snapshot({ a2ui_operations: [create()] }), snapshot({ a2ui_operations: MESSAGES }))));
  assert.deepEqual(stream.message.parts, [{ type: 'data-a2ui', id: 'a', data: MESSAGES }]);
});

test('in A2A an update counts again when it comes again', async () => {
  const updates = ['Low', 'High', 'Low'].map((words) => working({ data: data('/words', words) }));
  assert.equal(shownBy(await readEvents(working({ data: MESSAGES }), ...updates, COMPLETED)), 'Low');
});

test('in A2A a task that repeats its artifact does not undo a later update', async () => {
  const artifact = { artifactId: '1', parts: [{ data: MESSAGES }] };
  const task = { result: { ...COMPLETED.result, artifacts: [artifact] } };
  assert.equal(
    shownBy(await readEvents({ result: { artifact } }, working({ data: data('/words', 'Low') }), task)),
    'Low',
  );
});

for (const [version, message] of [
  ['0.8', { surfaceUpdate: { surfaceId: 's', components: [] } }],
  ['1.0', { ...create(), version: '1.0' }],
]) {
  test(`version ${version} is not supported`, async () =>
    assert.equal(
      shownBy(await readEvents(message)),
      `protocol: A2UI ${version} is not supported. Have the agent send version 0.9.`,
    ));
}

test('a body that stops inside a message is cut off, and keeps what came', async () => {
  const { error, blocks } = await readBody(
    lines([...MESSAGES, data('/words', 'Low')]).slice(0, -9),
    'application/jsonl',
  );
  assert.deepEqual([error.split(':')[0], toMarkdown(blocks)], ['truncated', 'High water']);
});

test('a model cannot write the block', async () => {
  const { blocks } = await readReply([{ component: 'a2ui', props: { messages: MESSAGES } }]);
  assert.deepEqual(kindsOf(blocks), ['unknown']);
});

test('the list that each update copies stays short', () => {
  const stream = createStream();
  const updates = Array.from({ length: 5000 }, (_, n) => data('/words', n));
  stream.feedSSE(sse(...MESSAGES, ...updates));
  const [{ messages }] = propsOf(stream.blocks, 'a2ui');
  assert.ok(messages.length < 300);
  assert.deepEqual(messages.flat(), [...MESSAGES, ...updates]);
});

test('any mix of surfaces, text, replaced parts and reset steps is the same live and stored', () => {
  const id = fc.constantFrom('a', 'b', 'c');
  const message = fc.oneof(
    id.map((id) => create({}, id)),
    id.map((id) => components([text('root', id)], id)),
    fc.constant({}),
  );
  const event = fc.oneof(
    fc.record({
      type: fc.constant('data-a2ui'),
      id: fc.option(id, { nil: undefined }),
      data: fc.oneof(message, fc.array(message)),
    }),
    id.map((id) => ({ type: 'text-delta', id, delta: 'word ' })),
    fc.constantFrom({ type: 'start-step' }, { type: 'reset-step' }),
  );
  return check(
    fc.property(fc.array(event, { maxLength: 16, size: 'max' }), (events) => {
      const stream = createStream({}, { protocol: 'ai-sdk' });
      const assigned = new Projection();
      for (const each of events) {
        stream.feedEvent(each);
        const stored = JSON.parse(JSON.stringify(stream.message.parts));
        assert.deepEqual(new Projection().blocksOf(stored, 'open'), stream.blocks);
        assert.deepEqual(assigned.blocksOf(stored, 'open'), stream.blocks);
      }
    }),
  );
});
