// What every reader must do with events that have its own keys, and any values under them.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { endingOf } from '../../../src/message/message.js';
import { Projection } from '../../../src/message/projection/projection.js';
import { PROTOCOLS } from '../../../src/protocols/built-in.js';
import { createStream } from '../../../src/stream/index.js';
import { probingEvents } from '../../support/probing-events.js';
import { check, chunkSizes, cut, randomness } from '../../support/property.js';

const FILES = { openai: 'openai-chat', json: 'own-json', token: 'text' };
/** How the message of an error reads when the kit has tripped over a value, and no server has reported anything. */
const SLIP =
  /is not a function|is not iterable|Cannot (read|convert|destructure|use)|Invalid (array|string)|call stack/;

function read(protocol, pieces) {
  const stream = createStream({}, { protocol });
  for (const piece of pieces) {
    stream.feedSSE(piece);
    void stream.blocks;
  }
  stream.feedDone();
  return stream;
}

/** How long a model has thought depends on the clock. */
const outcomeOf = ({ blocks, error, finishReason }) =>
  JSON.stringify([blocks, error?.message, finishReason], (key, value) => (key === 'duration' ? undefined : value));

for (const protocol of PROTOCOLS) {
  const { name } = protocol;
  const bodies = randomness.map(probingEvents(protocol, FILES[name] ?? name));

  describe(name, () => {
    test('trips over no value', () =>
      check(
        fc.property(bodies, (body) => assert.doesNotMatch(read(name, [body]).error?.message ?? '', SLIP)),
        30,
      ));

    test('gives the same outcome however the body is cut', () =>
      check(
        fc.property(bodies, chunkSizes, (body, sizes) =>
          assert.equal(outcomeOf(read(name, cut(body, sizes))), outcomeOf(read(name, [body]))),
        ),
        10,
      ));

    test('leaves a message that shows the same once it has been stored', () =>
      check(
        fc.property(bodies, (body) => {
          const { blocks, message } = read(name, [body]);
          const stored = JSON.parse(JSON.stringify(message));
          assert.equal(
            JSON.stringify(new Projection().blocksOf(stored.parts, endingOf(stored))),
            JSON.stringify(blocks),
          );
        }),
        20,
      ));
  });
}
