// The documented chats for backends that no test can run, against servers that answer with the playground's encoders.
import assert from 'node:assert/strict';
import { json } from 'node:stream/consumers';
import { test } from 'node:test';
import { ENCODERS, frame } from '../../demo/server/encoders.js';
import { openChat } from './support/chat-page.js';
import { exampleUnder } from './support/docs.js';

/** Has two turns with the chat under `heading`, and gives the bodies that it posted. */
async function converse(context, heading, protocol) {
  const bodies = [];
  const encoder = ENCODERS[protocol];
  const backend = async (request, response) => {
    bodies.push(await json(request));
    const events = encoder.events([{ text: `Answer ${bodies.length}` }], { cutShort: false });
    response.end(events.map((event) => frame(encoder, event)).join(''));
  };
  const markup = exampleUnder(heading).replace(/api="[^"]+"/, 'api="/backend"');
  const { say, answer, idle } = await openChat(context, markup, { routes: { '/backend': backend } });
  for (const turn of [1, 2]) {
    await say(`Question ${turn}`);
    await answer(`Answer ${turn}`).waitFor();
    await idle();
  }
  return bodies;
}

test('the chat for LangServe posts its input', async (t) => {
  const [, second] = await converse(t, 'LangServe', 'langserve');
  assert.deepEqual(second, { input: { question: 'Question 2' } });
});

test('the chat for n8n keeps one session', async (t) => {
  const [{ sessionId }, second] = await converse(t, 'n8n', 'n8n');
  assert.deepEqual(second, { action: 'sendMessage', chatInput: 'Question 2', sessionId });
});

test('the chat for Flowise keeps one id', async (t) => {
  const [{ chatId }, second] = await converse(t, 'Flowise', 'flowise');
  assert.deepEqual(second, { question: 'Question 2', chatId, streaming: true });
});

test("the chat for Dify sends back the server's id of the conversation", async (t) => {
  assert.deepEqual(await converse(t, 'Dify', 'dify'), [
    { query: 'Question 1' },
    { query: 'Question 2', conversation_id: 'conversation' },
  ]);
});

test('the chat for Gemini Interactions names the interaction before', async (t) => {
  assert.deepEqual(await converse(t, 'Gemini Interactions', 'gemini-interactions'), [
    { input: 'Question 1' },
    { input: 'Question 2', previous: 'interaction' },
  ]);
});
