import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readBody, readReply } from '../../support/read-stream.js';

const event = (name, data) => `event: ${name}\r\ndata: ${JSON.stringify(data)}\r\n\r\n`;
const START = event('metadata', { run_id: 'r' });
const END = 'event: end\r\n\r\n';
const bodyOf = (...chunks) => START + chunks.map((chunk) => event('data', chunk)).join('');
const read = (...chunks) => readBody(bodyOf(...chunks) + END);
const chunk = (content, more) => ({ type: 'AIMessageChunk', id: 'm', content, tool_call_chunks: [], ...more });

test('JSON strings are text, and an end with no data ends it', async () => {
  const { protocol, paragraphs, error } = await read('', 'ha', 'ha', ' "so"');
  assert.deepEqual([protocol, paragraphs, error], ['langserve', ['haha "so"'], undefined]);
});

test('a close before the end is a cut-off', async () => {
  assert.match((await readBody(bodyOf('At'))).error, /^truncated/);
});

test('an error gives its message, and keeps the text', async () => {
  const { paragraphs, error } = await readBody(
    bodyOf('At') + event('error', { status_code: 500, message: 'Internal Server Error' }),
  );
  assert.deepEqual([paragraphs, error], [['At'], 'provider: Internal Server Error']);
});

test("a model's chunks give text, calls and counts", async () => {
  const { paragraphs, tools, usage } = await read(
    chunk('Wait.'),
    chunk('', { tool_call_chunks: [{ index: 0, id: 'a', name: 'tide', args: '{"port":' }] }),
    chunk('', {
      tool_call_chunks: [{ index: 0, args: '"Hull"}' }],
      usage_metadata: { input_tokens: 4, output_tokens: 2 },
    }),
  );
  assert.deepEqual(
    [paragraphs, tools, usage.totalTokens],
    [['Wait.'], [['tide', { port: 'Hull' }, 'input-available']], 6],
  );
});

test('a retrieval chain gives its answer and its documents, and not its input', async () => {
  const context = [{ type: 'Document', page_content: 'Noon', metadata: { source: 'https://tides.example/' } }];
  const { paragraphs, sources } = await read({ input: 'When?' }, { context }, { answer: 'At' }, { answer: ' noon' });
  assert.deepEqual([paragraphs, sources], [['At noon'], ['https://tides.example/']]);
});

test("an agent's output, which its last message repeats, shows once", async () => {
  const { paragraphs } = await read({ output: 'Noon', messages: [{ type: 'ai', content: 'Noon' }] });
  assert.deepEqual(paragraphs, ['Noon']);
});

test('the events of /stream_events give the text once', async () => {
  const { paragraphs } = await read(
    { event: 'on_chat_model_stream', data: { chunk: chunk('Noon') } },
    { event: 'on_chain_stream', data: { chunk: 'Noon' } },
    { event: 'on_chat_model_end', data: { output: chunk('Noon') } },
  );
  assert.deepEqual(paragraphs, ['Noon']);
});

test('structured output shows its last value', async () => {
  const { blocks } = await read({ port: 'H' }, { port: 'Hull' });
  assert.deepEqual(
    blocks.map(({ props }) => JSON.parse(props.code)),
    [{ port: 'Hull' }],
  );
});

test('a LangGraph run that opens as LangServe does is read', async () => {
  const { paragraphs, error } = await readBody(START + event('messages', [chunk('Noon'), {}]));
  assert.deepEqual([paragraphs, error], [['Noon'], undefined]);
});

for (const [form, output] of Object.entries({ string: 'Noon', message: { type: 'ai', content: 'Noon' } })) {
  test(`/invoke may give a ${form}`, async () => {
    const { protocol, paragraphs } = await readReply({ output, metadata: { run_id: 'r', feedback_tokens: [] } });
    assert.deepEqual([protocol, paragraphs], ['langserve', ['Noon']]);
  });
}
