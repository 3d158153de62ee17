import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readBody, readEvents, readReply } from '../../support/read-stream.js';

const delta = (fields, contentBlockIndex = 0) => ({ contentBlockDelta: { contentBlockIndex, delta: fields } });
const stopBlock = (contentBlockIndex) => ({ contentBlockStop: { contentBlockIndex } });
const stop = (stopReason = 'end_turn') => ({ messageStop: { stopReason } });
const COUNTS = { metadata: { usage: { inputTokens: 5, cacheReadInputTokens: 20, outputTokens: 3, totalTokens: 28 } } };

for (const [when, ending] of Object.entries({ after: [stop(), COUNTS], before: [COUNTS, stop()] })) {
  test(`counts that come ${when} the stop are read, with the cached input`, async () => {
    const { usage, error } = await readEvents(delta({ text: 'Hi' }), ...ending);
    assert.deepEqual([usage, error], [{ inputTokens: 25, outputTokens: 3, totalTokens: 28 }, undefined]);
  });
}

test('a call with empty input takes no arguments', async () => {
  const start = { contentBlockStart: { contentBlockIndex: 0, start: { toolUse: { toolUseId: 'a', name: 'clock' } } } };
  const { tools } = await readEvents(start, delta({ toolUse: { input: '' } }), stopBlock(0), stop('tool_use'));
  assert.deepEqual(tools, [['clock', {}, 'input-available']]);
});

test('a citation comes before its words, and is marked after them', async () => {
  const citation = { title: 'Tide tables', sourceContent: [{ text: 'Noon' }] };
  const events = [delta({ citation }), delta({ text: 'It turns at noon' }), stopBlock(0), delta({ text: '.' }, 1)];
  const { paragraphs, sources } = await readEvents(...events, stop());
  assert.match(paragraphs[0], /^It turns at noon ?\[1\]\.$/);
  assert.deepEqual(sources, ['Tide tables']);
});

test('a guardrail counts as a filter', async () => {
  const { finishReason } = await readEvents(delta({ text: 'No.' }), stop('guardrail_intervened'));
  assert.equal(finishReason, 'content-filter');
});

test('an exception as the first event is the error', async () => {
  const { error } = await readEvents({ validationException: { message: 'The input is too long.' } });
  assert.equal(error, 'provider: The input is too long.');
});

test("events that are wrapped as a Strands agent's are read", async () => {
  const { paragraphs } = await readEvents(
    { init_event_loop: true },
    { event: delta({ text: 'Hi' }) },
    { event: stop() },
  );
  assert.deepEqual(paragraphs, ['Hi']);
});

test('the kind may be the name of the SSE event', async () => {
  const body =
    'event: contentBlockDelta\ndata: {"delta":{"text":"Hi"}}\n\nevent: messageStop\ndata: {"stopReason":"end_turn"}\n\n';
  const { paragraphs, finishReason } = await readBody(body);
  assert.deepEqual([paragraphs, finishReason], [['Hi'], 'stop']);
});

test('a reply in one piece gives its reasoning, cited text and calls', async () => {
  const content = [
    { reasoningContent: { reasoningText: { text: 'Hmm.', signature: 'x' } } },
    { citationsContent: { content: [{ text: 'At noon.' }], citations: [{ title: 'Tide tables' }] } },
    { toolUse: { toolUseId: 'a', name: 'tide', input: { port: 'Hull' } } },
  ];
  const answer = await readReply({ output: { message: { role: 'assistant', content } }, stopReason: 'tool_use' });
  assert.deepEqual(answer.reasoning, ['Hmm.']);
  assert.match(answer.paragraphs[0], /^At noon\. ?\[1\]$/);
  assert.deepEqual(answer.tools, [['tide', { port: 'Hull' }, 'input-available']]);
});
