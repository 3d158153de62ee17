// The kit and the AI SDK make the same message of the same chunks.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as ai from 'ai';
import fc from 'fast-check';
import { Conversation } from '../../../src/chat/index.js';
import { createStream } from '../../../src/stream/index.js';
import { check, chunkSizes, cut, markdownSoup } from '../../support/property.js';
import { major } from '../server/support/sdk.js';

const assigned = (messages) => Object.assign(new Conversation(), { messages });

/** What a model may do in one step, as the chunks that the AI SDK writes for it. */
const move = fc.oneof(
  fc
    .tuple(fc.constantFrom('text', 'text', 'reasoning'), markdownSoup, chunkSizes, fc.boolean())
    .map(([kind, text, sizes, cites]) => (id) => {
      const source = { type: 'source', sourceType: 'url', id, url: `https://${id}.test/` };
      return [
        { type: `${kind}-start`, id, providerMetadata: { script: { signature: id } } },
        ...cut(text, sizes).map((delta) => ({ type: `${kind}-delta`, id, delta })),
        ...(cites ? [{ type: 'source-url', sourceId: id, url: source.url }] : []),
        { type: `${kind}-end`, id },
      ];
    }),
  fc
    .constantFrom({ type: 'tool-output-available', output: 7 }, { type: 'tool-output-error', errorText: 'No' })
    .map((outcome) => (toolCallId) => [
      { type: 'tool-input-start', toolCallId, toolName: 'f' },
      { type: 'tool-input-delta', toolCallId, inputTextDelta: '{"a":1}' },
      { type: 'tool-input-available', toolCallId, toolName: 'f', input: { a: 1 } },
      { toolCallId, ...outcome },
    ]),
  fc.constant((toolCallId) => [
    { type: 'tool-input-available', toolCallId, toolName: 'g', input: {}, dynamic: true },
    { type: 'tool-approval-request', toolCallId, approvalId: `for-${toolCallId}` },
  ]),
  fc.constant(() => [{ type: 'file', url: 'https://a.test/f', mediaType: 'image/png' }]),
  fc.nat(9).map((value) => () => [{ type: 'data-outkit', id: 'one', data: { c: 'stats', p: { items: [value] } } }]),
  fc.constant(() => [{ type: 'finish-step' }, { type: 'start-step' }]),
);

describe(`beside ai ${major}`, () => {
  test('the message that the SDK itself makes of a stream shows as that stream does, and has the same parts', () =>
    check(
      fc.asyncProperty(fc.array(move, { maxLength: 6 }), async (moves) => {
        const middle = moves.flatMap((chunksOf, index) => chunksOf(`id${index}`));
        const chunks = [{ type: 'start', messageId: 'm' }, { type: 'start-step' }, ...middle, { type: 'finish' }];
        const stream = createStream();
        await stream.feedStream(ReadableStream.from(chunks)).catch(() => {});
        fc.pre(!stream.error);
        let theirs;
        const copies = ReadableStream.from(structuredClone(chunks));
        for await (theirs of ai.readUIMessageStream({ stream: copies, terminateOnError: true }));

        assert.deepEqual(assigned([theirs]).blocksAt(0), stream.blocks);
        // The SDK drops the ids of text, and reports no step in which nothing came.
        const comparable = ({ parts }) =>
          JSON.parse(
            JSON.stringify(parts, (key, value) => (key === 'id' || (key === 'title' && !value) ? undefined : value)),
          ).slice(0, parts.findLastIndex(({ type }) => type !== 'step-start') + 1);
        assert.deepEqual(comparable(stream.message), comparable(theirs));
      }),
      100,
    ));
});
