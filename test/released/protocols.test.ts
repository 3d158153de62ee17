import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createStream } from 'outkit-elements/stream';
import { assertKeepsData, readFrozen } from './support/frozen.js';
import { ANSWERS, readWithOwnProtocol, responseOf } from './support/own-protocol.js';

const sse = (...payloads) => payloads.map((payload) => `data: ${JSON.stringify(payload)}\n\n`).join('');

/** A body that says "Hello" in each released protocol. */
const BODIES = {
  'ai-sdk': sse(
    { type: 'start' },
    { type: 'text-start', id: 't' },
    { type: 'text-delta', id: 't', delta: 'Hello' },
    { type: 'finish' },
  ),
  'ai-sdk-v4': '0:"Hello"\nd:{"finishReason":"stop"}\n',
  openai: sse({ choices: [{ index: 0, delta: { content: 'Hello' }, finish_reason: 'stop' }] }),
  'openai-responses': sse(
    { type: 'response.output_text.delta', delta: 'Hello' },
    { type: 'response.completed', response: {} },
  ),
  anthropic: sse(
    { type: 'content_block_start', index: 0, content_block: { type: 'text', text: 'Hello' } },
    { type: 'message_stop' },
  ),
  gemini: sse({ candidates: [{ content: { parts: [{ text: 'Hello' }] }, finishReason: 'STOP' }] }),
  ollama: '{"model":"m","message":{"role":"assistant","content":"Hello"},"done":true}\n',
  'ag-ui': sse(
    { type: 'RUN_STARTED' },
    { type: 'TEXT_MESSAGE_CONTENT', messageId: 'm', delta: 'Hello' },
    { type: 'RUN_FINISHED' },
  ),
  outkit: `${sse({ c: 'text', p: { content: 'Hello' } })}data: [DONE]\n\n`,
  delta: `${sse({ text: 'Hello', delta: 'Hello' })}data: [DONE]\n\n`,
  token: 'data: Hello\n\n',
  text: 'Hello',
};

describe('the released protocol names', () => {
  for (const [name, body] of Object.entries(BODIES)) {
    for (const [how, options] of [
      ['detected', {}],
      ['chosen', { protocol: name }],
    ]) {
      it(`${name} can be ${how}`, async () => {
        const stream = createStream({}, options);
        await stream.feedResponse(new Response(body));
        assertKeepsData(stream.blocks, [{ component: 'text', props: { content: 'Hello' } }]);
        assert.equal(stream.protocol, name);
        assert.equal(stream.streamState, 'done');
      });
    }
  }
});

describe('a protocol written against the released parts', () => {
  for (const [name, released] of Object.entries(readFrozen('own-protocol'))) {
    it(`gives the released result for ${name}`, async () => {
      assertKeepsData(await readWithOwnProtocol(responseOf(ANSWERS[name])), released);
    });
  }

  it('is chosen by its header, and fails the stream by throwing', async () => {
    const response = new Response(sse({ failure: 'No.' }), { headers: { 'x-own-protocol': '1' } });
    assertKeepsData(await readWithOwnProtocol(response), { protocol: 'own', errorKind: 'provider' });
  });
});
