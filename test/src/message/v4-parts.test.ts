import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Conversation } from '../../../src/chat/index.js';
import { kindsOf, propsOf } from '../../support/streams.js';

const toolInvocation = { state: 'result', toolCallId: 'c', toolName: 'f', args: { x: 1 }, result: 2 };
const parts = [
  { type: 'step-start' },
  { type: 'reasoning', reasoning: 'Hm', details: [{ type: 'text', text: 'Hm' }] },
  { type: 'tool-invocation', toolInvocation },
  { type: 'source', source: { sourceType: 'url', id: 's', url: 'https://a.test/' } },
  { type: 'file', mimeType: 'image/png', data: 'AAAA' },
  { type: 'text', text: 'Two.' },
];

function assigned(options) {
  return Object.assign(new Conversation(options), { messages: [{ id: 'm', role: 'assistant', parts }] });
}

test('parts of AI SDK 4 are kept as they were assigned', () => {
  assert.deepEqual(assigned().messages[0].parts, parts);
});

test('parts of AI SDK 4 go back to the server as they were assigned', async () => {
  const requests = [];
  await assigned({ request: (request) => requests.push(request) && new Response('Fine') }).send('More');
  assert.deepEqual(requests[0].messages[0].parts, parts);
});

test('parts of AI SDK 4 show as those of today do', () => {
  const blocks = assigned().blocksAt(0);
  assert.deepEqual(kindsOf(blocks), ['reasoning', 'tool', 'image', 'text', 'sources']);
  assert.deepEqual(propsOf(blocks, 'tool'), [
    { id: 'c', name: 'f', state: 'output-available', input: { x: 1 }, output: 2 },
  ]);
});
