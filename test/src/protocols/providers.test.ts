// Each provider's own habits.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createStream } from '../../../src/stream/index.js';
import { feed, kindsOf, propsOf, sse } from '../../support/streams.js';

const read = (...events) => feed(createStream(), sse(...events));
const readJson = (reply) =>
  feed(createStream(), JSON.stringify(reply, null, 2), { type: 'application/json', sizes: [7] });
const chunk = (delta, reason, more) => ({ choices: [{ index: 0, delta, finish_reason: reason }], ...more });
const calls = (...list) => chunk({ tool_calls: list });
const toolsOf = ({ blocks }) => propsOf(blocks, 'tool').map(({ name, input, state }) => [name, input, state]);
const gemini = (parts, more) => ({ candidates: [{ content: { parts }, ...more }] });

test('OpenAI: an empty first chunk, content as an array, and usage after the finish', async () => {
  const content = [
    { type: 'thinking', thinking: [{ text: 'Hm' }] },
    { type: 'text', text: 'Hi' },
  ];
  const usage = { prompt_tokens: 3, completion_tokens: 4, total_tokens: 7 };
  const stream = await read({ choices: [], object: '' }, chunk({ content }, 'stop'), { choices: [], usage }, '[DONE]');
  assert.deepEqual([kindsOf(stream.blocks), stream.text, stream.finishReason], [['reasoning', 'text'], 'Hi', 'stop']);
  assert.deepEqual(stream.usage, { inputTokens: 3, outputTokens: 4, totalTokens: 7 });
});

test('OpenAI: parallel calls, with later fragments whose id and name are empty', async () => {
  const stream = await read(
    calls(
      { index: 0, id: 'a', function: { name: 'f', arguments: '{"x"' } },
      { index: 1, id: 'b', function: { name: 'f', arguments: '' } },
    ),
    calls({ index: 0, id: '', function: { name: '', arguments: ':1}' } }),
    chunk({}, 'tool_calls'),
  );
  assert.deepEqual(toolsOf(stream), [
    ['f', { x: 1 }, 'input-available'],
    ['f', {}, 'input-available'],
  ]);
});

test('OpenAI: calls with no index, and a call cut by the length limit', async () => {
  const stream = await read(
    calls({ function: { name: 'f', arguments: '{}' } }, { function: { name: 'g', arguments: '{"a":"b' } }),
    chunk({}, 'length'),
  );
  assert.deepEqual(toolsOf(stream).at(-1), ['g', { a: 'b' }, 'cancelled']);
  assert.equal(toolsOf(stream).length, 2);
});

test('OpenAI: a refusal and a content filter say so', async () => {
  const refused = await read(chunk({ refusal: 'No.' }), chunk({}, 'stop'));
  assert.deepEqual([refused.text, refused.finishReason], ['No.', 'refusal']);
  assert.equal((await read(chunk({}, 'content_filter'))).finishReason, 'content-filter');
});

test('Perplexity: citations repeated on every chunk are listed once', async () => {
  const more = { citations: ['https://a.example/', 'https://b.example/'] };
  const { blocks } = await read(chunk({ content: 'So[2]' }, null, more), chunk({}, 'stop', more));
  assert.deepEqual(
    blocks.at(-1).props.items.map(({ url }) => url),
    more.citations,
  );
});

test('one-piece replies', async () => {
  const call = { name: 'f', arguments: '{"x":1}' };
  for (const reply of [
    {
      choices: [{ message: { content: 'Hi', tool_calls: [{ id: 'a', function: call }] }, finish_reason: 'tool_calls' }],
    },
    {
      type: 'message',
      role: 'assistant',
      content: [
        { type: 'text', text: 'Hi' },
        { type: 'tool_use', id: 'a', name: 'f', input: { x: 1 } },
      ],
      stop_reason: 'tool_use',
    },
    {
      object: 'response',
      error: null,
      output: [
        { type: 'message', content: [{ text: 'Hi' }] },
        { type: 'function_call', call_id: 'a', ...call },
      ],
    },
    gemini([{ text: 'Hi' }, { functionCall: { name: 'f', args: { x: 1 } } }], { finishReason: 'STOP' }),
    [gemini([{ text: 'Hi' }]), gemini([{ functionCall: { name: 'f', args: { x: 1 } } }], { finishReason: 'STOP' })],
    { message: { content: 'Hi', tool_calls: [{ function: { name: 'f', arguments: { x: 1 } } }] }, done: true },
  ]) {
    const stream = await readJson(reply);
    assert.deepEqual([stream.text, stream.streamState, stream.finishReason], ['Hi', 'done', 'tool-calls']);
    assert.deepEqual(toolsOf(stream), [['f', { x: 1 }, 'input-available']]);
  }
});

test('Responses: a hosted tool, a generated image, and arguments that come only at the end', async () => {
  const item = (index, item) =>
    ['added', 'done'].map((stage) => ({ type: `response.output_item.${stage}`, output_index: index, item }));
  const stream = await read(
    ...item(0, { type: 'image_generation_call', id: 'i', result: 'AAAA' }),
    ...item(1, { type: 'function_call', call_id: 'c', name: 'f', arguments: '{"x":1}' }),
    { type: 'response.completed', response: { usage: { input_tokens: 1, output_tokens: 2 } } },
  );
  const [hosted, image, call] = stream.blocks.map(({ props }) => props);
  assert.deepEqual(
    [hosted.providerExecuted, hosted.state, image.url, call.input],
    [true, 'output-available', 'data:image/png;base64,AAAA', { x: 1 }],
  );
  assert.equal(stream.usage.totalTokens, 3);
});

test('Anthropic: citations split a paragraph, which stays one, with a mark after each cited part', async () => {
  const citation = { url: 'https://a.example/', title: 'A' };
  const block = (index, text, ...citations) => [
    { type: 'content_block_start', index, content_block: { type: 'text', text: '' } },
    ...citations.map((citation) => ({
      type: 'content_block_delta',
      index,
      delta: { type: 'citations_delta', citation },
    })),
    { type: 'content_block_delta', index, delta: { type: 'text_delta', text } },
    { type: 'content_block_stop', index },
  ];
  const stream = await read(...block(0, 'It is '), ...block(1, 'warm', citation, citation), ...block(2, '(so far).'), {
    type: 'message_stop',
  });
  assert.equal(stream.text, 'It is warm(so far).');
  assert.deepEqual(
    stream.blocks.map(({ props }) => props),
    [{ content: 'It is warm[1]\\(so far).' }, { items: [citation] }],
  );
});

test('Anthropic: a server that runs the tools goes on in the same body, and usage adds up', async () => {
  const message = (content, reason) => [
    {
      type: 'message_start',
      message: { content, usage: { input_tokens: 5, cache_read_input_tokens: 5, output_tokens: 1 } },
    },
    { type: 'message_delta', delta: { stop_reason: reason }, usage: { output_tokens: 3 } },
    { type: 'message_stop' },
  ];
  const first = message([{ type: 'tool_use', id: 'a', name: 'f', input: {} }], 'tool_use');
  const stream = await read(...first, ...message([{ type: 'text', text: 'Done' }], 'end_turn'));
  assert.deepEqual(
    [kindsOf(stream.blocks), stream.usage],
    [['tool', 'text'], { inputTokens: 20, outputTokens: 6, totalTokens: 26 }],
  );
});

test('Gemini: STOP on every chunk, streamed arguments with no closing call, and a blocked prompt', async () => {
  const stop = { finishReason: 'STOP' };
  assert.equal((await read(gemini([{ text: 'a' }], stop), gemini([{ text: 'b' }], stop))).text, 'ab');
  const part = (jsonPath, value) =>
    gemini([{ functionCall: { partialArgs: [{ jsonPath, ...value }], willContinue: true } }]);
  const stream = await read(
    gemini([{ functionCall: { name: 'f', willContinue: true } }]),
    part('$.a[0].b', { stringValue: 'x' }),
    part('$.a[0].b', { stringValue: 'y' }),
    part('$.a[999999999]', { numberValue: 0 }),
    part('$.__proto__.polluted', { boolValue: true }),
    gemini([], stop),
  );
  assert.deepEqual(toolsOf(stream)[0][1].a, [{ b: 'xy' }, 0]);
  assert.equal({}.polluted, undefined);
  assert.equal((await read({ promptFeedback: { blockReason: 'OTHER' } })).finishReason, 'content-filter');
});

test('AG-UI: the user’s echo is left out, state is data, and an interrupt asks for approval', async () => {
  const names = [];
  const stream = await feed(
    createStream({ onData: ({ name }) => names.push(name) }),
    sse(
      { type: 'TEXT_MESSAGE_CHUNK', messageId: 'u', role: 'user', delta: 'Question' },
      { type: 'STATE_SNAPSHOT', snapshot: {} },
      { type: 'TOOL_CALL_CHUNK', toolCallId: 'a', toolCallName: 'f', delta: '{"x"' },
      { type: 'TOOL_CALL_CHUNK', delta: ':1}' },
      { type: 'RUN_FINISHED', outcome: { type: 'interrupt', interrupts: [{ id: 'i', toolCallId: 'a' }] } },
    ),
  );
  assert.deepEqual(
    [stream.text, names, toolsOf(stream)],
    ['', ['STATE_SNAPSHOT'], [['f', { x: 1 }, 'approval-requested']]],
  );
});

test('AI SDK: reset-step discards its step, and an upstream cut-off is truncated', async () => {
  const step = (delta) => [{ type: 'start-step' }, { type: 'text-delta', delta }];
  const stream = await read(
    ...step('One'),
    ...step('Wrong'),
    { type: 'reset-step' },
    ...step('Two'),
    { type: 'finish', finishReason: 'other' },
    '[DONE]',
  );
  assert.deepEqual(
    [stream.text, propsOf(stream.blocks, 'text'), stream.error.kind],
    ['OneTwo', [{ content: 'One' }, { content: 'Two' }], 'truncated'],
  );
});

test('OpenAI: citations keep their numbers when two are of one page', async () => {
  const citations = ['https://a.test/#one', 'https://a.test/#two', 'https://b.test/'];
  const { blocks } = await read(chunk({ content: 'So' }, null, { citations }), chunk({}, 'stop', { citations }));
  assert.deepEqual(
    propsOf(blocks, 'sources')[0].items.map(({ url }) => url),
    citations,
  );
});

test('AI SDK: a citation of earlier text adds no mark at the end', async () => {
  const citations = [{ source: { url: 'https://a.test/' }, startIndex: 3 }];
  const { blocks } = await read(
    { type: 'text-delta', id: '1', delta: 'So. More?' },
    { type: 'text-end', id: '1', citations },
  );
  assert.deepEqual([blocks[0].props.content, kindsOf(blocks)], ['So. More?', ['text', 'sources']]);
});

test('AG-UI: an answer that comes only in a snapshot', async () => {
  const messages = [
    { role: 'user', content: 'Hi' },
    { role: 'assistant', content: 'Hello' },
  ];
  assert.equal((await read({ type: 'MESSAGES_SNAPSHOT', messages }, { type: 'RUN_FINISHED' })).text, 'Hello');
});

test('a source keeps the words that its provider quotes, cut to a few lines', async () => {
  const url = 'https://a.test/';
  const snippetOf = async (...events) => propsOf((await read(...events)).blocks, 'sources')[0].items[0].snippet;
  const content = [{ type: 'text', text: 'So', citations: [{ url, cited_text: 'It is\n so.' }] }];
  assert.equal(await snippetOf({ role: 'assistant', content }), 'It is so.');
  const searched = { citations: [url], search_results: [{ url, title: 'A', snippet: 'x'.repeat(999) }] };
  assert.equal(await snippetOf(chunk({ content: 'So' }, 'stop', searched)), `${'x'.repeat(299)}…`);
  const source = { type: 'source-url', sourceId: 's', url, providerMetadata: { anthropic: { citedText: 'Said' } } };
  assert.equal(await snippetOf(source), 'Said');
});

const anthropicResult = async (result) => {
  const content = [
    { type: 'server_tool_use', id: 'a', name: 'f', input: {} },
    { tool_use_id: 'a', ...result },
  ];
  return propsOf((await read({ role: 'assistant', content })).blocks, 'tool')[0];
};

test('Anthropic: a fetched page shows as its title and address, without its content', async () => {
  const content = {
    type: 'web_fetch_result',
    url: 'https://a.test/',
    content: { title: 'A', source: { data: 'AAAA' } },
  };
  const { output } = await anthropicResult({ type: 'web_fetch_tool_result', content });
  assert.deepEqual(output, [{ title: 'A', url: 'https://a.test/' }]);
});

test('Anthropic: an MCP tool’s error shows as its text', async () => {
  const content = [{ type: 'text', text: 'No such city' }];
  assert.equal((await anthropicResult({ type: 'mcp_tool_result', is_error: true, content })).error, 'No such city');
});

test('Anthropic: a cited search result links to its source', async () => {
  const citations = [{ type: 'search_result_location', source: 'https://a.test/', title: 'A' }];
  const { blocks } = await read({ role: 'assistant', content: [{ type: 'text', text: 'So', citations }] });
  assert.deepEqual(propsOf(blocks, 'sources')[0].items, [{ title: 'A', url: 'https://a.test/' }]);
});
