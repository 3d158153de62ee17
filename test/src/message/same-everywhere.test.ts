// An answer shows the same live, after it is stored and reloaded, and when it is assigned.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as ai6 from 'ai';
import * as ai7 from 'ai7';
import fc from 'fast-check';
import { Conversation } from '../../../src/chat/index.js';
import { entryText, parseEntry } from '../../../src/chat/entry.js';
import { endingOf } from '../../../src/message/message.js';
import { Projection } from '../../../src/message/projection/projection.js';
import { createStream } from '../../../src/stream/index.js';
import { EVENTS_PROTOCOL, eventSoup } from '../../support/events.js';
import { check, chunkSizes, cut, markdownSoup } from '../../support/property.js';

const options = { protocol: EVENTS_PROTOCOL };
const projectAnew = (message) => new Projection().blocksOf(structuredClone(message.parts), endingOf(message));
const assigned = (messages) => Object.assign(new Conversation(), { messages });

function reloaded(chat) {
  const { id, messages } = parseEntry(entryText({ id: chat.id, messages: chat.messages }));
  return Object.assign(new Conversation(), { id, messages });
}

/** Each way in which a request may end, as what its source does after the last event. */
const ENDINGS = {
  complete: () => [{ type: 'end' }],
  dropped: () => [],
  failed: () => assert.fail('The model failed'),
  stopped: (chat) => (chat.stop(), []),
};

test('any events show the same in a stream, in the chat, after a reload and when assigned', () =>
  check(
    fc.asyncProperty(eventSoup, fc.constantFrom(...Object.keys(ENDINGS)), async (events, ending) => {
      async function* source(reader) {
        yield* events;
        yield* ENDINGS[ending](reader);
      }
      const stream = createStream({ onBlocks() {} }, options);
      await stream.feedStream(source(stream)).catch(() => {});
      const chat = new Conversation({ options, request: () => source(chat) }, { onProgress: () => chat.blocksAt(1) });
      await chat.send('Hi');

      assert.deepEqual(chat.blocksAt(1), stream.blocks, 'live in the chat');
      assert.deepEqual(reloaded(chat).blocksAt(1), stream.blocks, 'reloaded');
      assert.deepEqual(assigned([stream.message]).blocksAt(0), stream.blocks, 'assigned');
    }),
    1000,
  ));

test('at every moment of a stream, its blocks are those of its message projected anew', () => {
  check(
    fc.property(eventSoup, (events) => {
      const stream = createStream({}, options);
      for (const event of events) {
        stream.feedEvent(event);
        assert.deepEqual(stream.blocks, projectAnew(stream.message));
      }
    }),
    1000,
  );
});

test('a projection that is given a copy of each version of a message keeps up with the stream', () => {
  check(
    fc.property(eventSoup, (events) => {
      const [stream, projection] = [createStream({}, options), new Projection()];
      for (const event of events) {
        stream.feedEvent(event);
        const message = structuredClone(stream.message);
        assert.deepEqual(projection.blocksOf(message.parts, endingOf(message)), stream.blocks);
      }
    }),
    500,
  );
});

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

for (const [major, ai] of Object.entries({ 6: ai6, 7: ai7 })) {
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
}
