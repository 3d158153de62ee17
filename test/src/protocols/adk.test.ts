// Forms that only ADK for Python writes, and faults. Streams from the JavaScript package are in test/backends.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readBody, readEvents, readReply } from '../../support/read-stream.js';
import { sse } from '../../support/streams.js';

const event = (parts, more) => ({ invocationId: 'i', author: 'guide', content: { role: 'model', parts }, ...more });
const piece = (text, more) => event([{ text }], { partial: true, ...more });
const whole = (text, more) => event([{ text }], more);
const CALL = { functionCall: { id: 'a', name: 'tide', args: { port: 'Hull' } } };

test("an event with token counts is not taken for Gemini's", async () => {
  const { protocol, paragraphs } = await readEvents(whole('Noon', { usageMetadata: { promptTokenCount: 3 } }));
  assert.deepEqual([protocol, paragraphs], ['adk', ['Noon']]);
});

test('a whole event that differs from its pieces replaces them', async () => {
  assert.deepEqual((await readEvents(piece('A secret'), whole('I cannot say.'))).paragraphs, ['I cannot say.']);
});

test('the same words from a second call are new text', async () => {
  assert.deepEqual((await readEvents(piece('Yes'), whole('Yes'), whole('Yes'))).paragraphs, ['Yes', 'Yes']);
});

test('a call that streams as a piece and then whole shows once', async () => {
  const { tools, paragraphs } = await readEvents(
    piece('Wait.'),
    event([CALL], { partial: true }),
    event([{ text: 'Wait.' }, CALL]),
  );
  assert.deepEqual([paragraphs, tools], [['Wait.'], [['tide', { port: 'Hull' }, 'input-available']]]);
});

test('agents that run side by side do not mix their text', async () => {
  const other = { author: 'critic' };
  const { paragraphs, error } = await readEvents(
    ...[
      piece('Left'),
      piece('Right', other),
      piece(' side'),
      whole('Left side'),
      piece(' side', other),
      whole('Right side', other),
    ],
  );
  assert.deepEqual([paragraphs, error], [['Left side', 'Right side'], undefined]);
});

test('a close between the pieces of a later call is a cut-off', async () => {
  assert.match((await readEvents(whole('One', { finishReason: 'STOP' }), piece('Tw'))).error, /^truncated/);
});

test('fields in snake case are read, and those of an input keep their names', async () => {
  const { tools, usage } = await readEvents({
    invocation_id: 'i',
    author: 'guide',
    content: { parts: [{ function_call: { id: 'a', name: 'tide', args: { port_name: 'Hull' } } }] },
    usage_metadata: { prompt_token_count: 4, candidates_token_count: 1 },
  });
  assert.deepEqual([tools, usage.totalTokens], [[['tide', { port_name: 'Hull' }, 'input-available']], 5]);
});

test('a filter that is given as an error code is a finish reason', async () => {
  const { finishReason, error } = await readEvents(piece('So'), event([], { errorCode: 'SAFETY' }));
  assert.deepEqual([finishReason, error], ['content-filter', undefined]);
});

test('any other code is an error', async () => {
  const { error } = await readEvents(event([], { errorCode: 'MALFORMED_FUNCTION_CALL', errorMessage: 'Bad call.' }));
  assert.equal(error, 'provider: Bad call.');
});

test("the list that /run gives is read, without the user's words", async () => {
  const { paragraphs, error } = await readReply([whole('When?', { author: 'user' }), whole('Noon')]);
  assert.deepEqual([paragraphs, error], [['Noon'], undefined]);
});

test('a close inside an event is a cut-off, though the run might have ended before it', async () => {
  assert.match((await readBody(sse(whole('One'), whole('Two')).slice(0, -9))).error, /^truncated/);
});
