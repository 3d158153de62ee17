// An answer shows the same live, after it is stored and reloaded, and when it is assigned.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Conversation } from '../../../src/chat/index.js';
import { entryText, parseEntry } from '../../../src/chat/entry.js';
import { endingOf } from '../../../src/message/message.js';
import { Projection } from '../../../src/message/projection/projection.js';
import { createStream } from '../../../src/stream/index.js';
import { EVENTS_PROTOCOL, eventSoup } from '../../support/events.js';
import { check } from '../../support/property.js';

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
