import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readEvents, readReply } from '../../support/read-stream.js';

const event = (type, message, index = 0) => ({ type, index, delta: { message } });
const START = event('message-start', { role: 'assistant', content: [], tool_calls: [], citations: [] });
const say = (text) => event('content-delta', { content: { text } });
const end = (reason, more) => ({ type: 'message-end', delta: { finish_reason: reason, ...more } });
const cite = (textEnd) =>
  event('citation-start', {
    citations: { end: textEnd, sources: [{ type: 'document', id: 'doc:0', document: { title: 'tides.txt' } }] },
  });

test('a plan is reasoning, and calls are matched by their index', async () => {
  const { reasoning, tools, finishReason } = await readEvents(
    START,
    event('tool-plan-delta', { tool_plan: 'Look both up.' }),
    event('tool-call-start', { tool_calls: { id: 'a', function: { name: 'tide', arguments: '' } } }, 0),
    event('tool-call-start', { tool_calls: { id: 'b', function: { name: 'clock', arguments: '' } } }, 1),
    event('tool-call-delta', { tool_calls: { function: { arguments: '{"port":"Hull"}' } } }, 0),
    { type: 'tool-call-end', index: 0 },
    { type: 'tool-call-end', index: 1 },
    end('TOOL_CALL'),
  );
  assert.deepEqual(reasoning, ['Look both up.']);
  assert.deepEqual(tools, [
    ['tide', { port: 'Hull' }, 'input-available'],
    ['clock', {}, 'input-available'],
  ]);
  assert.equal(finishReason, 'tool-calls');
});

test("a stream that opens with a call is not taken for the AI SDK's", async () => {
  const call = event('tool-call-start', { tool_calls: { id: 'a', function: { name: 'clock' } } });
  assert.equal((await readEvents(call, end('TOOL_CALL'))).protocol, 'cohere');
});

test('a citation is marked where the text ends with its words', async () => {
  const { paragraphs, sources } = await readEvents(START, say('At noon.'), cite(8), say(' Go.'), end('COMPLETE'));
  assert.match(paragraphs[0], /^At noon\. ?\[1\] Go\.$/);
  assert.deepEqual(sources, ['tides.txt']);
});

test('a citation of earlier words is only listed', async () => {
  const { paragraphs, sources } = await readEvents(START, say('At noon. Go.'), cite(8), end('COMPLETE'));
  assert.deepEqual([paragraphs, sources], [['At noon. Go.'], ['tides.txt']]);
});

test('the counts are those of the tokens, and not of the bill', async () => {
  const usage = { billed_units: { input_tokens: 2, output_tokens: 1 }, tokens: { input_tokens: 90, output_tokens: 4 } };
  const answer = await readEvents(START, say('Hi'), end('COMPLETE', { usage }));
  assert.deepEqual(answer.usage, { inputTokens: 90, outputTokens: 4, totalTokens: 94 });
});

test('a reply in one piece gives its thinking, text and calls', async () => {
  const { reasoning, paragraphs, tools } = await readReply({
    finish_reason: 'TOOL_CALL',
    message: {
      role: 'assistant',
      content: [
        { type: 'thinking', thinking: 'Hmm.' },
        { type: 'text', text: 'One moment.' },
      ],
      tool_calls: [{ id: 'a', type: 'function', function: { name: 'clock', arguments: 'null' } }],
    },
  });
  assert.deepEqual([reasoning, paragraphs, tools], [['Hmm.'], ['One moment.'], [['clock', {}, 'input-available']]]);
});
