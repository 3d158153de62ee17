import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Conversation } from '../../../src/chat/index.js';
import { createCompletionsHandler } from '../../../src/server/index.js';
import { serve } from '../server/support/http.js';
import { chatServer, modelAt } from '../server/support/sdk.js';
import { standIn } from '../server/support/stand-in.js';

const PDF = { url: 'data:application/pdf;base64,YQ==', mediaType: 'application/pdf', filename: 'a.pdf' };
const hasFile = (body) => JSON.stringify(body.messages).includes('YQ==');

/** Like Ollama, it refuses any request that holds a file. */
const refusingFiles = (t, status) =>
  standIn(t, (body) => (hasFile(body) ? { status, message: 'invalid message format' } : ['Fine']));

async function statusesAfterFile(options, file = PDF) {
  const chat = new Conversation(options);
  await chat.send('Read this', [file]);
  const first = chat.status;
  await chat.send('Never mind');
  return [first, chat.status];
}

async function plainChat(t, status) {
  const { baseUrl } = await refusingFiles(t, status);
  return { api: await serve(t, createCompletionsHandler({ baseUrl, model: 'm' })), format: 'openai' };
}

for (const status of [400, 415, 422]) {
  test(`after a file is refused with ${status}, the next message gets an answer`, async (t) => {
    assert.deepEqual(await statusesAfterFile(await plainChat(t, status)), ['error', 'ready']);
  });
}

test('a failure that is no refusal leaves the file in the history', async (t) => {
  assert.deepEqual(await statusesAfterFile(await plainChat(t, 500)), ['error', 'error']);
});

test('behind the chat handler, a file that the provider refuses is not sent again', async (t) => {
  const { api } = await chatServer(t, { model: modelAt(await refusingFiles(t, 400)) });
  assert.deepEqual(await statusesAfterFile({ api }), ['error', 'ready']);
});

test('behind the chat handler, a file that the provider’s package cannot send is not sent again', async (t) => {
  const { api } = await chatServer(t, { model: modelAt(await standIn(t, ['Fine'])) });
  const archive = { url: 'data:application/zip;base64,YQ==', mediaType: 'application/zip' };
  assert.deepEqual(await statusesAfterFile({ api }, archive), ['error', 'ready']);
});

test('a file stays where the answer to it had begun', async () => {
  const requests = [];
  const chat = new Conversation({ request: (request) => requests.push(request) && new Response('Fine') });
  const error = { kind: 'http', message: 'No', status: 400 };
  chat.messages = [
    { role: 'user', parts: [{ type: 'file', ...PDF }] },
    { role: 'assistant', parts: [{ type: 'text', text: 'It says' }], status: 'failed', error },
  ];
  await chat.send('Go on');
  assert.ok(hasFile(requests[0]));
});
