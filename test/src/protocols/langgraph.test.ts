// The forms that the JavaScript dev server does not send, written by hand. test/backends has the real server.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createStream } from '../../../src/stream/index.js';
import { feed, kindsOf, propsOf } from '../../support/streams.js';

const METADATA = ['metadata', { run_id: 'r', attempt: 1 }];
const bodyOf = (events) => events.map(([name, data]) => `event: ${name}\ndata: ${JSON.stringify(data)}\n\n`).join('');
const read = (...events) => feed(createStream(), bodyOf([METADATA, ...events]), { sizes: [7, 31] });
const chunk = (id, content, more) => ['messages', [{ type: 'AIMessageChunk', id, content, ...more }, {}]];
const update = (...messages) => ['updates', { node: { messages } }];
const textsOf = ({ blocks }) => propsOf(blocks, 'text').map(({ content }) => content);

test('a body that closes with no end event is complete', async () => {
  const stream = await read(chunk('a', 'Hi'));
  assert.deepEqual([stream.protocol, stream.text, stream.error], ['langgraph', 'Hi', undefined]);
});

test('a body that closes inside an event is cut off, and keeps its text', async () => {
  const stream = await feed(createStream(), bodyOf([METADATA, chunk('a', 'Hi'), chunk('a', ' there')]).slice(0, -9));
  assert.deepEqual([stream.text, stream.error.kind], ['Hi', 'truncated']);
});

test('a stream with no metadata event is detected', async () => {
  assert.equal((await feed(createStream(), bodyOf([chunk('a', 'Hi')]))).text, 'Hi');
});

test('the objects of the maker’s client are read', async () => {
  const stream = createStream();
  await stream.feedStream(ReadableStream.from([METADATA, chunk('a', 'Hi')].map(([event, data]) => ({ event, data }))));
  assert.equal(stream.text, 'Hi');
});

test('equal deltas in a row are all kept', async () => {
  assert.equal((await read(chunk('a', 'ha'), chunk('a', 'ha'))).text, 'haha');
});

test('nodes that stream at the same time give separate texts', async () => {
  const stream = await read(chunk('a', 'Apples '), chunk('b', 'Boats '), chunk('a', 'fall.'), chunk('b', 'float.'));
  assert.deepEqual(textsOf(stream), ['Apples fall.', 'Boats float.']);
});

test('a message that a node returns under a new id shows once', async () => {
  assert.deepEqual(textsOf(await read(chunk('run-1', 'Hi'), update({ type: 'ai', id: 'b', content: 'Hi' }))), ['Hi']);
});

test('a message that gets its id only in the state shows once', async () => {
  const state = ['values', { messages: [{ type: 'ai', id: 'a', content: 'Hi' }] }];
  assert.deepEqual(textsOf(await read(update({ role: 'assistant', content: 'Hi' }), state)), ['Hi']);
});

test('two messages with the same words both show', async () => {
  const [first, second] = ['a', 'b'].map((id) => update({ type: 'ai', id, content: 'Yes.' }));
  assert.deepEqual(textsOf(await read(first, second)), ['Yes.', 'Yes.']);
});

test('a node may give a pair of role and text, or a serialised message', async () => {
  const serialised = { lc: 1, id: ['langchain_core', 'messages', 'AIMessage'], kwargs: { content: 'Two.' } };
  assert.deepEqual(textsOf(await read(update(['assistant', 'One.']), update(serialised))), ['One.', 'Two.']);
});

test('reasoning is read from each provider’s blocks', async () => {
  const stream = await read(
    chunk('a', [{ type: 'reasoning', reasoning: 'A' }]),
    chunk('a', [{ type: 'reasoning', summary: [{ text: 'B' }] }]),
    chunk('a', '', { additional_kwargs: { reasoning_content: 'C' } }),
  );
  assert.equal(propsOf(stream.blocks, 'reasoning')[0].content, 'ABC');
});

test('a citation becomes a source', async () => {
  const stream = await read(chunk('a', [{ type: 'text', text: 'So.', annotations: [{ url: 'https://a.test/' }] }]));
  assert.deepEqual(kindsOf(stream.blocks), ['text', 'sources']);
});

test('usage is summed over messages, and a repeat does not count', async () => {
  const used = { usage_metadata: { input_tokens: 3, output_tokens: 2 } };
  const stream = await read(
    chunk('a', 'A', used),
    update({ type: 'ai', id: 'a', content: 'A', ...used }),
    chunk('b', 'B', used),
  );
  assert.equal(stream.usage.totalTokens, 10);
});

test('a model that reached its limit is reported', async () => {
  const stream = await read(chunk('a', 'A', { response_metadata: { finish_reason: 'length' } }), [
    'end',
    { status: 'success' },
  ]);
  assert.equal(stream.finishReason, 'length');
});

test('a run that was cancelled is aborted', async () => {
  assert.equal((await read(chunk('a', 'A'), ['end', { status: 'interrupted' }])).finishReason, 'aborted');
});

test('a state with a field named error is no failure', async () => {
  const stream = await read(['values', { error: 'none so far', messages: [{ type: 'ai', content: 'Hi' }] }]);
  assert.deepEqual([stream.text, stream.error], ['Hi', undefined]);
});

test('the words of a graph inside a tool do not show', async () => {
  assert.equal((await read(['messages|tools:1', chunk('a', 'Inner')[1]], chunk('b', 'Outer'))).text, 'Outer');
});

test('custom events reach the page as data', async () => {
  const seen = [];
  await feed(
    createStream({ onData: ({ name, data }) => seen.push([name, data]) }),
    bodyOf([METADATA, ['custom', 'half']]),
  );
  assert.deepEqual(seen, [['custom', 'half']]);
});

test('Python’s approval finds each call by its input', async () => {
  const calls = ['Oslo', 'Bern'].map((city) => ({ id: city, name: 'book', args: { city } }));
  const value = { action_requests: [{ name: 'book', args: { city: 'Bern' } }], review_configs: [] };
  const stream = await read(update({ type: 'ai', id: 'a', tool_calls: calls }), [
    'updates',
    { __interrupt__: [{ id: 'i', value }] },
  ]);
  assert.deepEqual(
    propsOf(stream.blocks, 'tool').map(({ state }) => state),
    ['input-available', 'approval-requested'],
  );
});

test('an interrupt that holds a question and more shows both', async () => {
  const stream = await read(['values', { __interrupt__: [{ id: 'i', value: { question: 'Send it?', to: 'Ada' } }] }]);
  const [{ message, details }] = propsOf(stream.blocks, 'interrupt');
  assert.deepEqual({ message, details }, { message: 'Send it?', details: { to: 'Ada' } });
});

test('the tokens of a model that sums up the history do not show', async () => {
  const summary = [
    'messages',
    [chunk('a', 'So far')[1][0], { langgraph_node: 'SummarizationMiddleware.before_model' }],
  ];
  assert.equal((await read(summary, chunk('b', 'Hi'))).text, 'Hi');
});

test('a graph that keeps no messages gives an error that says where its text is', async () => {
  const stream = await read(['updates', { write: { poem: 'Roses are red' } }], ['end', { status: 'success' }]);
  assert.match(stream.error.message, /text-path="write\.poem"/);
});

test('interrupts with no id are told apart', async () => {
  const stream = await read(['updates', { __interrupt__: [{ value: 'Name?' }, { value: 'Town?' }] }]);
  assert.equal(new Set(propsOf(stream.blocks, 'interrupt').map(({ id }) => id)).size, 2);
});
