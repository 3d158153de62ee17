import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Conversation } from '../../../../src/chat/index.js';
import { serve } from '../../../support/serve.js';
import { sse } from '../../../support/streams.js';

const CALL = { index: 0, id: 'a', function: { name: 'clock', arguments: '{}' } };

/** The assistant's messages as they are sent after a reload, where the first reply was made of `deltas`. */
async function sentBack(context, deltas) {
  const bodies = [];
  const api = await serve(context, async (request, response) => {
    bodies.push(await new Response(request).json());
    const reply = bodies.length === 1 ? deltas : [{ content: 'Noon' }];
    response.end(sse(...reply.map((delta) => ({ choices: [{ delta }] })), '[DONE]'));
  });
  const options = { api, format: 'openai', tools: { clock: () => 12 } };
  const chat = new Conversation(options);
  await chat.send('Time?');
  await Object.assign(new Conversation(options), { messages: chat.messages }).send('Thanks');
  return bodies.at(-1).messages.filter(({ role }) => role === 'assistant');
}

test('a call goes back with the whole of its reasoning_content', async (t) => {
  const thoughts = ['\n', 'I need ', 'the clock. '].map((text) => ({ reasoning_content: text }));
  const [message] = await sentBack(t, [...thoughts, { tool_calls: [CALL] }]);
  assert.equal(message.reasoning_content, '\nI need the clock. ');
});

test('a server that sent its reasoning in another field gets no reasoning_content', async (t) => {
  const [message] = await sentBack(t, [{ reasoning: 'Hm' }, { tool_calls: [CALL] }]);
  assert.deepEqual(Object.keys(message), ['role', 'content', 'tool_calls']);
});

test('an answer with no call goes back without its reasoning', async (t) => {
  assert.deepEqual(await sentBack(t, [{ reasoning_content: 'Hm' }, { content: 'Soon' }]), [
    { role: 'assistant', content: 'Soon' },
  ]);
});

test('a call goes back with its extra_content unchanged', async (t) => {
  const extra = { google: { thought_signature: 'c2ln' } };
  const [message] = await sentBack(t, [{ tool_calls: [{ ...CALL, extra_content: extra }] }]);
  assert.deepEqual(message.tool_calls[0].extra_content, extra);
});

test('a thought that the model wrote as text does not go back, whatever marked it', async (t) => {
  for (const content of ['[THINK]Hm[/THINK]Soon', 'Hm\n</think>\nSoon']) {
    assert.deepEqual(await sentBack(t, [{ content }]), [{ role: 'assistant', content: 'Soon' }]);
  }
});
