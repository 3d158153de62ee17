// Reads a backend's events in every framing and at every cut, and holds that the answer is always the same.
import assert from 'node:assert/strict';
import { endingOf } from '../../src/message/message.js';
import { Projection } from '../../src/message/projection/projection.js';
import { createStream } from '../../src/stream/index.js';
import { feed, propsOf, sse } from './streams.js';

/** What a reader sees of a stream that has ended. */
function summaryOf(stream) {
  const { protocol, blocks, finishReason, usage, error, message } = stream;
  return {
    protocol,
    blocks,
    finishReason,
    usage,
    metadata: message.metadata,
    error: error && `${error.kind}: ${error.message}`,
    paragraphs: propsOf(blocks, 'text').map(({ content }) => content.trim()),
    reasoning: propsOf(blocks, 'reasoning').map(({ content }) => content),
    tools: propsOf(blocks, 'tool').map(({ name, input, state, output, error }) => [
      name,
      input,
      output ?? error ?? state,
    ]),
    sources: propsOf(blocks, 'sources').flatMap(({ items }) => items.map(({ title, url }) => url || title)),
  };
}

/** Reads `body` whole and a byte at a time. Its stored message must give the same blocks. */
export async function readBody(body, type = 'text/event-stream') {
  const stream = await feed(createStream(), body, { type });
  const whole = summaryOf(stream);
  assert.deepEqual(new Projection().blocksOf(stream.message.parts, endingOf(stream.message)), whole.blocks);
  assert.deepEqual(summaryOf(await feed(createStream(), body, { type, sizes: [1] })), whole);
  return whole;
}

/** Reads `events` as SSE and as JSON lines. */
export async function readEvents(...events) {
  const bySse = await readBody(sse(...events));
  const lines = events.map((event) => `${JSON.stringify(event)}\n`).join('');
  assert.deepEqual(await readBody(lines, 'application/json'), bySse);
  return bySse;
}

/** Reads a reply that is not streamed. */
export const readReply = (reply) => readBody(JSON.stringify(reply, null, 2), 'application/json');
