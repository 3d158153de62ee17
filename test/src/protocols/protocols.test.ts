// What every protocol must do, on streams that the demo's encoders write.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { SAMPLES } from '../../../demo/samples.js';
import { NamedEvent } from '../../../demo/server/encoders/encoder.js';
import { CONTENT_TYPES, ENCODERS, frame } from '../../../demo/server/encoders.js';
import { createStream, enhance } from '../../../src/stream/index.js';
import { check, chunkSizes, cut } from '../../support/property.js';
import { feed, kindsOf, propsOf } from '../../support/streams.js';

const { moves } = SAMPLES.comparison;
const CARRY_TOOLS = [
  'langgraph',
  'bedrock',
  'cohere',
  'gemini-interactions',
  'adk',
  'dify',
  'flowise',
  'ai-sdk',
  'ai-sdk-v4',
  'openai',
  'openai-responses',
  'anthropic',
  'gemini',
  'ollama',
  'ag-ui',
];
const NAME_NO_LIMIT = ['outkit', 'ag-ui', 'a2a', 'n8n', 'dify', 'flowise', 'langserve'];

/** `value` with its `place`-th leaf or branch replaced. */
function mutate(value, place, replacement) {
  let seen = 0;
  return JSON.parse(JSON.stringify(value, (key, child) => (key && seen++ === place ? replacement : child)));
}

for (const [name, encoder] of Object.entries(ENCODERS)) {
  describe(name, () => {
    const type = CONTENT_TYPES[encoder.framing];
    const eventsOf = (moves, cutShort = false) => encoder.events(moves, { cutShort });
    const bodyOf = (events) => events.map((event) => frame(encoder, event)).join('');
    const read = (body, sizes) => feed(createStream(), body, { type, sizes });
    const body = bodyOf(eventsOf(moves));

    test('is detected, and gives the same blocks however it is cut', () =>
      check(
        fc.asyncProperty(chunkSizes, async (sizes) => {
          const stream = await read(
            body,
            sizes.map((size) => size * 9),
          );
          assert.deepEqual([stream.protocol, stream.streamState], [name, 'done']);
          assert.deepEqual(stream.blocks, enhance(moves[0].text));
        }),
        4,
      ));

    test('answer text that is block JSON becomes blocks', async () => {
      assert.deepEqual(kindsOf((await read(bodyOf(eventsOf(SAMPLES.json.moves)))).blocks), ['text', 'card', 'form']);
    });

    test('an event of any shape throws nothing but an OutkitError', () =>
      check(
        fc.asyncProperty(fc.nat(), fc.nat(14), fc.jsonValue({ maxDepth: 2 }), async (index, place, replacement) => {
          const events = eventsOf(SAMPLES.agent.moves);
          events[index % events.length] = mutate(events[index % events.length], place, replacement);
          const stream = await read(bodyOf(events));
          assert.match(stream.streamState, /done|error/);
          assert.ok(stream.blocks.every(({ component }) => typeof component === 'string'));
        }),
        40,
      ));

    if (name === 'text') return;

    test('is read by feedSSE and by feedEvent', () => {
      const [bySse, byEvent] = [createStream(), createStream()];
      for (const piece of cut(body, [50])) bySse.feedSSE(piece);
      for (const event of eventsOf(moves)) {
        // An event's name has no place in `feedEvent`.
        if (event instanceof NamedEvent) byEvent.feedSSE(frame(encoder, event));
        else byEvent.feedEvent(event);
      }
      for (const stream of [bySse, byEvent]) {
        stream.feedDone();
        assert.deepEqual(stream.blocks, enhance(moves[0].text));
      }
    });

    test('an error in mid-answer keeps the text and gives the message', async () => {
      const stream = await read(bodyOf([...eventsOf(moves).slice(0, 30), encoder.failure('Overloaded')]));
      assert.deepEqual([stream.error.kind, stream.error.message], ['provider', 'Overloaded']);
      assert.match(stream.blocks[0].props.content, /^## Which database/);
    });

    // Neither needs an end marker.
    if (name === 'token' || name === 'langgraph') return;

    test('a cut-off anywhere is truncated, and nothing that came is lost', () =>
      check(
        fc.asyncProperty(fc.integer({ min: 1, max: Math.floor(body.length * 0.9) }), async (end) => {
          const stream = await read(body.slice(0, end));
          // The first few characters of a text/plain body are a whole answer in plain text.
          fc.pre(stream.protocol !== 'text');
          assert.equal(stream.error?.kind, 'truncated');
          assert.ok(moves[0].text.startsWith(stream.text));
        }),
        25,
      ));

    if (!NAME_NO_LIMIT.includes(name)) {
      test('a length limit is told from a cut-off', async () => {
        const stream = await read(bodyOf(eventsOf(moves, true)));
        assert.deepEqual([stream.streamState, stream.finishReason], ['done', 'length']);
      });
    }

    if (CARRY_TOOLS.includes(name)) {
      test('gives reasoning, tool calls and text in stream order', async () => {
        const { blocks } = await read(bodyOf(eventsOf(SAMPLES.agent.moves)));
        assert.deepEqual(kindsOf(blocks).slice(0, 5), ['reasoning', 'tool', 'tool', 'text', 'tool']);
        assert.equal(blocks[0].props.content, SAMPLES.agent.moves[0].reasoning);
        const calls = SAMPLES.agent.moves.filter((move) => move.tool).map(({ tool, input }) => [tool, input]);
        assert.deepEqual(
          propsOf(blocks, 'tool').map(({ name, input }) => [name, input]),
          calls,
        );
      });
    }
  });
}
