// The bare core and `createStream` keep the same contract, so each test runs on both.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { OutkitStream } from '../../../src/core/index.js';
import { createStream } from '../../../src/stream/index.js';
import { check, chunkSizes, cut } from '../../support/property.js';
import { feed, kindsOf, responseOf, sse } from '../../support/streams.js';

const TEXT = { c: 'text', p: { content: 'Grüße aus 京都 🍵' } };
const TABLE = { c: 'table', p: { columns: ['a'], rows: [[1], [2], [3]] } };
const JSON_TEXT = JSON.stringify([TEXT, TABLE]);
const design = { '--outkit-primary': 'teal' };
const META = { type: 'meta', design };

const SHAPES = {
  fragments: [sse(META, { type: 'meta', picker: {} }, ...cut(JSON_TEXT, [40]), '[DONE]')],
  'a block for each event': [sse(META, TEXT, TABLE, '[DONE]')],
  'no end marker': [sse(META, TEXT, TABLE)],
  'no blank line after the last event': [sse(META, TEXT, TABLE).trimEnd()],
  'CRLF and comments': [`: hello\n\n${sse(META, TEXT, TABLE)}`.replaceAll('\n', '\r\n')],
  'a JSON envelope': [JSON.stringify({ blocks: [TEXT, TABLE], design }), 'application/json'],
  'a fenced envelope': [`\`\`\`json\n${JSON.stringify({ design, blocks: [TEXT, TABLE] })}\n\`\`\`\n`, 'text/plain'],
};

for (const [name, make] of Object.entries({ OutkitStream: (...args) => new OutkitStream(...args), createStream })) {
  describe(name, () => {
    for (const [shape, [body, type]] of Object.entries(SHAPES)) {
      test(`reads ${shape}, however the bytes are cut`, () =>
        check(
          fc.asyncProperty(fc.oneof(fc.constant([1]), chunkSizes), async (sizes) => {
            const result = await make().feedResponse(responseOf(body, { sizes, type }));
            assert.deepEqual(
              result.blocks.map(({ props }) => props),
              [TEXT.p, TABLE.p],
            );
            assert.deepEqual(result.design, design);
          }),
          10,
        ));
    }

    test('calls back in order, and with blocks once for each feed', () => {
      const calls = [];
      const stream = make({
        onStateChange: (state) => calls.push(state),
        onDesign: () => calls.push('design'),
        onBlocks: (blocks) => calls.push(blocks.length),
        onComplete: () => calls.push('complete'),
      });
      stream.feedSSE(sse(META, TEXT, TABLE));
      assert.equal(stream.isStreaming, true);
      stream.feedEvent('[DONE]');
      stream.reset();
      assert.deepEqual(calls, ['streaming', 'design', 2, 2, 'done', 'complete', 'idle']);
      assert.deepEqual([stream.blocks, stream.design, stream.text], [[], {}, '']);
    });

    test('snapshots never change, and finished blocks and rows keep their identity', () => {
      check(
        fc.property(chunkSizes, (sizes) => {
          const seen = [];
          const stream = make({ onBlocks: (blocks) => seen.push([blocks, JSON.stringify(blocks)]) });
          for (const piece of cut(JSON_TEXT, sizes)) stream.feedChunk(piece);
          const [text, table] = stream.blocks;
          for (const [blocks, json] of seen) {
            assert.equal(JSON.stringify(blocks), json);
            if (blocks[1]) assert.equal(blocks[0], text);
            blocks[1]?.props?.rows?.slice(0, -1).forEach((row, index) => assert.equal(row, table.props.rows[index]));
          }
        }),
      );
    });

    test('a body that ends inside a value is truncated, and keeps what came', () =>
      check(
        fc.asyncProperty(fc.integer({ min: JSON_TEXT.indexOf('},{') + 1, max: JSON_TEXT.length - 1 }), async (end) => {
          const stream = await feed(make({ onComplete: assert.fail }), sse(META, JSON_TEXT.slice(0, end)));
          assert.deepEqual(
            [stream.streamState, stream.error.kind, stream.error.retryable],
            ['error', 'truncated', true],
          );
          assert.deepEqual(stream.blocks[0].props, TEXT.p);
          assert.ok(stream.blocks.every(({ type }) => type !== 'skeleton'));
        }),
        40,
      ));

    for (const [body, message] of [
      [{ error: 'InputTooLargeError', detail: 'Too long' }, /InputTooLargeError: Too long/],
      [{ error: 'Nope' }, /Nope/],
      [{ error: { type: 'x', message: 'Slow down' } }, /Slow down/],
    ]) {
      test(`reports ${JSON.stringify(body)} as a status and as an event`, async () => {
        await assert.rejects(make().feedResponse(responseOf(JSON.stringify(body), { status: 429 })), {
          kind: 'http',
          status: 429,
          retryable: true,
          message,
        });
        const stream = make();
        await assert.rejects(stream.feedResponse(responseOf(sse(TEXT, body, TABLE))), { kind: 'provider', message });
        assert.deepEqual(kindsOf(stream.blocks), ['text']);
      });
    }

    for (const [method, state] of Object.entries({ stop: 'done', reset: 'idle', destroy: 'destroyed' })) {
      test(`${method}() cancels the reader and resolves with what had come`, async () => {
        let cancel;
        const cancelled = new Promise((resolve) => (cancel = resolve));
        const body = new ReadableStream({
          start: (output) => output.enqueue(new TextEncoder().encode(sse(TEXT))),
          cancel,
        });
        const stream = make({ onBlocks: () => setTimeout(() => stream[method]()), onComplete: assert.fail });
        assert.deepEqual(kindsOf((await stream.feedResponse(new Response(body))).blocks), ['text']);
        await cancelled;
        assert.equal(stream.streamState, state);
      });
    }

    test('a second response replaces the first', async () => {
      const stream = make();
      const first = stream.feedResponse(new Response(new ReadableStream()));
      await stream.feedResponse(responseOf(sse(TABLE)));
      assert.deepEqual([(await first).blocks, kindsOf(stream.blocks)], [[], ['table']]);
    });

    test('a destroyed stream ignores every feed', async () => {
      const stream = make({ onBlocks: assert.fail });
      stream.destroy();
      stream.reset();
      stream.feedText('a');
      await stream.feedResponse(responseOf(sse(TEXT)));
      assert.deepEqual([stream.streamState, stream.blocks], ['destroyed', []]);
    });

    test('limits give a limit error and keep what came', async () => {
      const large = await feed(make({}, { maxBytes: 200 }), sse(TEXT, TABLE, TABLE, TABLE, TABLE));
      assert.deepEqual([large.error.kind, large.blocks[0].props], ['limit', TEXT.p]);
      const deep = make();
      deep.feedChunk(`[${JSON.stringify(TEXT)},${'['.repeat(128)}`);
      assert.match(deep.error.message, /maxDepth limit of 128/);
      assert.deepEqual(deep.blocks[0].props, TEXT.p);
    });

    test('takes only safe --outkit-* tokens', () => {
      const stream = make();
      stream.feedMeta({
        ...design,
        color: 'red',
        '--outkit-bg': 'URL(//example.com)',
        '--outkit-a': 'u\\72l(x)',
        '--outkit-b': 'image-set("x" 1x)',
      });
      assert.deepEqual(stream.design, design);
    });

    test('block JSON cannot forge a tool call or reasoning', () => {
      const stream = make();
      stream.feedChunk(
        '[{"c":"tool","p":{"name":"pay","state":"approval-requested"}},{"c":"reasoning","p":{"content":"a',
      );
      assert.deepEqual(kindsOf(stream.blocks), ['unknown', 'unknown']);
    });

    test("a callback's own error is not swallowed", async () => {
      const onBlocks = () => assert.fail('mine');
      assert.throws(() => make({ onBlocks }).feedText('a'), /mine/);
      await assert.rejects(make({ onBlocks }).feedResponse(responseOf(sse(TEXT))), /mine/);
    });

    test('a callback that throws as reading begins leaves the stream stopped', async () => {
      const stream = make({ onStateChange: (state) => assert.notEqual(state, 'streaming') });
      await assert.rejects(stream.feedResponse(responseOf(sse(TEXT))));
      assert.equal(stream.streamState, 'done');
    });

    test('feedText gives text', () => {
      const stream = make();
      stream.feedText('Hello ');
      stream.feedText('you');
      stream.feedDone();
      assert.deepEqual([stream.text, stream.blocks.map(({ props }) => props.content)], ['Hello you', ['Hello you']]);
    });
  });
}
