import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readEvents, readReply } from '../../support/read-stream.js';

const step = (index, start, ...deltas) => [
  { event_type: 'step.start', index, step: start },
  ...deltas.map((delta) => ({ event_type: 'step.delta', index, delta })),
  { event_type: 'step.stop', index },
];
const completed = (interaction) => ({ event_type: 'interaction.completed', interaction });
const HELLO = step(0, { type: 'model_output' }, { type: 'text', text: 'Hello' });

test("a search shows as a call, without the HTML of Google's suggestions", async () => {
  const page = { url: 'https://tides.example/', title: 'Tides' };
  const { tools, sources } = await readEvents(
    ...step(
      0,
      { type: 'google_search_call', id: 's' },
      { type: 'google_search_call', arguments: { queries: ['tide'] } },
    ),
    ...step(
      1,
      { type: 'google_search_result', call_id: 's' },
      { type: 'google_search_result', result: [page, { search_suggestions: '<div>' }] },
    ),
    ...step(
      2,
      { type: 'model_output' },
      { type: 'text', text: 'Noon' },
      { type: 'text_annotation_delta', annotations: [page] },
    ),
    completed({ status: 'completed' }),
  );
  assert.deepEqual(tools, [['google_search', { queries: ['tide'] }, [page]]]);
  assert.deepEqual(sources, [page.url]);
});

test('a signature shows nothing', async () => {
  const thought = step(1, { type: 'thought' }, { type: 'thought_signature', signature: 'abc' });
  assert.equal((await readEvents(...thought, ...HELLO, completed({}))).blocks.length, 1);
});

test('steps that the last event repeats show once', async () => {
  const steps = [{ type: 'model_output', content: [{ type: 'text', text: 'Hello' }] }];
  assert.deepEqual((await readEvents(...HELLO, completed({ status: 'completed', steps }))).paragraphs, ['Hello']);
});

test('thoughts count as output', async () => {
  const usage = { total_input_tokens: 7, total_output_tokens: 2, total_thought_tokens: 30, total_tokens: 39 };
  const answer = await readEvents(...HELLO, completed({ status: 'completed', usage }));
  assert.deepEqual(answer.usage, { inputTokens: 7, outputTokens: 32, totalTokens: 39 });
});

test('an interaction that failed is an error, and keeps its text', async () => {
  const { error, paragraphs } = await readEvents(
    ...HELLO,
    completed({ status: 'failed', error: { message: 'No quota.' } }),
  );
  assert.deepEqual([error, paragraphs], ['provider: No quota.', ['Hello']]);
});

test('the earlier form names a call in a delta', async () => {
  const { tools, finishReason } = await readEvents(
    { event_type: 'content.start', index: 0, content: { type: 'function_call', id: 'a' } },
    {
      event_type: 'content.delta',
      index: 0,
      delta: { type: 'function_call', name: 'tide', arguments: { port: 'Hull' } },
    },
    { event_type: 'content.stop', index: 0 },
    { event_type: 'interaction.complete', interaction: { status: 'requires_action' } },
  );
  assert.deepEqual([tools, finishReason], [[['tide', { port: 'Hull' }, 'input-available']], 'tool-calls']);
});

test("a reply in one piece gives its steps and its id, without the user's input", async () => {
  const steps = [
    { type: 'user_input', content: [{ type: 'text', text: 'When?' }] },
    { type: 'thought', summary: [{ type: 'text', text: 'Hmm.' }] },
    { type: 'model_output', content: [{ type: 'text', text: 'At noon.' }] },
  ];
  const { reasoning, paragraphs, metadata } = await readReply({
    object: 'interaction',
    id: 'i',
    status: 'completed',
    steps,
  });
  assert.deepEqual([reasoning, paragraphs, metadata], [['Hmm.'], ['At noon.'], { interactionId: 'i' }]);
});
