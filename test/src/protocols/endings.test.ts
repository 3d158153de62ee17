// What each provider's word for the end of an answer comes to: a finish reason, or the kind of an error.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createStream } from '../../../src/stream/index.js';
import { feed, sse } from '../../support/streams.js';

const PROVIDERS = {
  Gemini: {
    eventsOf: (finishReason) => [{ candidates: [{ content: { parts: [{ text: 'Half' }] }, finishReason }] }],
    endings: {
      stop: 'STOP',
      length: 'MAX_TOKENS CONTINUATION',
      'content-filter':
        'SAFETY RECITATION LANGUAGE BLOCKLIST PROHIBITED_CONTENT SPII IMAGE_SAFETY IMAGE_PROHIBITED_CONTENT IMAGE_RECITATION',
      provider: 'MALFORMED_FUNCTION_CALL UNEXPECTED_TOOL_CALL TOO_MANY_TOOL_CALLS NO_IMAGE IMAGE_OTHER',
      other: 'OTHER FINISH_REASON_UNSPECIFIED',
    },
  },
  Anthropic: {
    eventsOf: (reason) => [{ role: 'assistant', content: [{ type: 'text', text: 'Half' }], stop_reason: reason }],
    endings: {
      stop: 'end_turn stop_sequence',
      length: 'max_tokens model_context_window_exceeded',
      'tool-calls': 'tool_use pause_turn',
      refusal: 'refusal',
      provider: 'schema_enforcement_failed',
      truncated: 'server_timeout',
      other: 'compaction',
    },
  },
  'Chat Completions': {
    eventsOf: (reason) => [{ choices: [{ index: 0, delta: { content: 'Half' }, finish_reason: reason }] }],
    endings: { aborted: 'abort', provider: 'error insufficient_system_resource' },
  },
  'AI SDK': {
    eventsOf: (finishReason) => [
      { type: 'text-delta', id: '0', delta: 'Half' },
      { type: 'text-end', id: '0' },
      { type: 'finish', finishReason },
    ],
    endings: { truncated: 'interrupted', provider: 'error', other: 'other' },
  },
};

for (const [provider, { eventsOf, endings }] of Object.entries(PROVIDERS)) {
  for (const [ending, words] of Object.entries(endings)) {
    for (const word of words.split(' ')) {
      test(`${provider}: ${word} is ${ending}, and the text stays`, async () => {
        const stream = await feed(createStream(), sse(...eventsOf(word)));
        assert.deepEqual([stream.error?.kind ?? stream.finishReason, stream.text], [ending, 'Half']);
      });
    }
  }
}

test('Gemini: a malformed call with no parts is an error that can be retried, and names its cause', async () => {
  const { error } = await feed(createStream(), sse({ candidates: [{ finishReason: 'MALFORMED_FUNCTION_CALL' }] }));
  assert.deepEqual([error.kind, error.retryable], ['provider', true]);
  assert.match(error.message, /MALFORMED_FUNCTION_CALL/);
});

test('Gemini: a failure is told in Gemini’s own words where it gives some', async () => {
  const candidate = { finishReason: 'NO_IMAGE', finishMessage: 'No image was made.' };
  assert.equal((await feed(createStream(), sse({ candidates: [candidate] }))).error.message, 'No image was made.');
});

test('AI SDK 4: a finish with the reason error fails', async () => {
  const stream = await feed(createStream(), '0:"Half"\nd:{"finishReason":"error"}\n', { type: 'text/plain' });
  assert.equal(stream.error.kind, 'provider');
});
