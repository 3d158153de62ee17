// Streams that the real `ai` package writes.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as ai from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import { z } from 'zod';
import { createStream } from '../../../src/stream/index.js';
import { kindsOf, propsOf } from '../../support/streams.js';
import { major } from '../server/support/sdk.js';

const usage = { inputTokens: { total: 1 }, outputTokens: { total: 2 } };
const finish = (unified) => ({ type: 'finish', finishReason: { unified, raw: unified }, usage });
const say = (kind, delta) => [
  { type: `${kind}-start`, id: '0' },
  { type: `${kind}-delta`, id: '0', delta },
  { type: `${kind}-end`, id: '0' },
];
const call = (toolCallId, toolName) => ({ type: 'tool-call', toolCallId, toolName, input: '{"city":"Bled"}' });
const modelOf = (...steps) =>
  new MockLanguageModelV3({ doStream: async () => ({ stream: ReadableStream.from(steps.shift()) }) });
const inputSchema = z.object({ city: z.string() });

describe(`ai ${major}`, () => {
  const tools = {
    weather: ai.tool({
      inputSchema,
      async *execute() {
        yield 'Looking';
        yield 'Sunny';
      },
    }),
    broken: ai.dynamicTool({ inputSchema, execute: async () => assert.fail('No such city') }),
    book: ai.tool({ inputSchema, needsApproval: true, execute: async () => 'Booked' }),
  };
  const run = (...steps) =>
    ai.streamText({ model: modelOf(...steps), prompt: 'Hi', tools, stopWhen: ai.stepCountIs(3), onError() {} });

  test('steps with reasoning, parallel tools, sources and a file', async () => {
    const source = { type: 'source', sourceType: 'url', id: 's', url: 'https://a.example/', title: 'A' };
    const result = run(
      [...say('reasoning', 'Hm'), call('a', 'weather'), call('b', 'broken'), finish('tool-calls')],
      [
        source,
        source,
        ...say('text', 'Sunny.'),
        { type: 'file', mediaType: 'image/png', data: 'AAAA' },
        finish('stop'),
      ],
    );
    const stream = createStream();
    const { blocks } = await stream.feedResponse(result.toUIMessageStreamResponse({ sendSources: true }));
    assert.deepEqual(kindsOf(blocks), ['reasoning', 'tool', 'tool', 'text', 'image', 'sources']);
    const [weather, broken] = propsOf(blocks, 'tool');
    assert.deepEqual(weather, {
      id: 'a',
      name: 'weather',
      state: 'output-available',
      input: { city: 'Bled' },
      output: 'Sunny',
    });
    assert.deepEqual(
      [broken.state, !!broken.error, blocks.at(-1).props.items.length, stream.finishReason],
      ['output-error', true, 1, 'stop'],
    );
  });

  test('an approval request', async () => {
    const { blocks } = await createStream().feedResponse(
      run([call('a', 'book'), finish('tool-calls')]).toUIMessageStreamResponse(),
    );
    assert.deepEqual([blocks[0].props.state, !!blocks[0].props.approvalId], ['approval-requested', true]);
  });

  test('a model error', async () => {
    const stream = createStream();
    const response = run([
      ...say('text', 'Half'),
      { type: 'error', error: new Error('Boom') },
    ]).toUIMessageStreamResponse({ onError: () => 'Boom' });
    await assert.rejects(stream.feedResponse(response), { kind: 'provider', message: 'Boom' });
    assert.equal(stream.text, 'Half');
  });

  test('textStream, fullStream, the UI stream and a text response plug in', async () => {
    const answer = () => run([...say('text', '# Hi'), finish('stop')]);
    for (const source of [
      answer().textStream,
      answer().fullStream,
      answer().toUIMessageStream(),
      answer().toTextStreamResponse().body,
    ]) {
      assert.deepEqual(propsOf((await createStream().feedStream(source)).blocks, 'text'), [{ content: '# Hi' }]);
    }
  });

  for (const [form, content] of Object.entries({ base64: 'AAAA', bytes: new Uint8Array(3) })) {
    test(`fullStream shows an image that the model gives as ${form}`, async () => {
      const { fullStream } = run([{ type: 'file', mediaType: 'image/png', data: content }, finish('stop')]);
      const { blocks } = await createStream().feedStream(fullStream);
      assert.equal(propsOf(blocks, 'image')[0].url, 'data:image/png;base64,AAAA');
    });
  }

  test('fullStream keeps the message of the model’s error', async () => {
    const { fullStream } = run([{ type: 'error', error: new Error('Out of credit') }]);
    await assert.rejects(createStream().feedStream(fullStream), { kind: 'provider', message: 'Out of credit' });
  });

  test('fullStream keeps the message of a tool’s error, also when it is fed part by part', async () => {
    const stream = createStream();
    for await (const part of run([call('a', 'broken'), finish('tool-calls')], [finish('stop')]).fullStream)
      stream.feedEvent(part);
    assert.equal(propsOf(stream.blocks, 'tool')[0].error, 'No such city');
  });

  test('fullStream asks for approval', async () => {
    const { blocks } = await createStream().feedStream(run([call('a', 'book'), finish('tool-calls')]).fullStream);
    assert.equal(blocks[0].props.state, 'approval-requested');
  });

  test('data parts reach the page, and data-outkit is a block that its id replaces', async () => {
    const stats = (value) => ({ type: 'data-outkit', id: 's', data: { c: 'stats', p: { items: [{ value }] } } });
    const parts = [
      stats(1),
      ...say('text', 'Hi'),
      { type: 'finish' },
      { type: 'data-note', data: 7, transient: true },
      stats(2),
    ];
    const stream = ai.createUIMessageStream({ execute: ({ writer }) => parts.forEach((part) => writer.write(part)) });
    const names = [];
    const { blocks } = await createStream({ onData: ({ name }) => names.push(name) }).feedResponse(
      ai.createUIMessageStreamResponse({ stream }),
    );
    assert.deepEqual(
      [names, kindsOf(blocks), blocks[0].props.items],
      [['outkit', 'note', 'outkit'], ['stats', 'text'], [{ value: 2 }]],
    );
  });
});
