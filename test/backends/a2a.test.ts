// Streams and replies from the maker's A2A server, and the documented chat against it.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { describe, test } from 'node:test';
import { readBody } from '../support/read-stream.js';
import { serve } from '../support/serve.js';
import { a2aApp } from './support/a2a-server.js';
import { openChat } from './support/chat-page.js';
import { exampleUnder } from './support/docs.js';

const NEW = { 'a2a-version': '1.0' };
const rpc = (method, message) => ({ jsonrpc: '2.0', id: 1, method, params: { message } });
const newMessage = (text) => ({ messageId: randomUUID(), role: 'ROLE_USER', parts: [{ text }] });
const oldMessage = (text) => ({
  kind: 'message',
  messageId: randomUUID(),
  role: 'user',
  parts: [{ kind: 'text', text }],
});
const oldRest = (text) => ({
  message: { messageId: randomUUID(), role: 'ROLE_USER', content: [{ text }] },
  configuration: { blocking: true },
});

/** For each way to ask: the path, the headers, and the body for a text. */
const WAYS = {
  '1.0 over JSON-RPC, streamed': ['/a2a', NEW, (text) => rpc('SendStreamingMessage', newMessage(text))],
  '1.0 over JSON-RPC, in one piece': ['/a2a', NEW, (text) => rpc('SendMessage', newMessage(text))],
  '1.0 over REST, streamed': ['/a2a/rest/message:stream', NEW, (text) => ({ message: newMessage(text) })],
  '1.0 over REST, in one piece': ['/a2a/rest/message:send', NEW, (text) => ({ message: newMessage(text) })],
  '0.3 over JSON-RPC, streamed': ['/a2a', {}, (text) => rpc('message/stream', oldMessage(text))],
  '0.3 over JSON-RPC, in one piece': ['/a2a', {}, (text) => rpc('message/send', oldMessage(text))],
  '0.3 over REST, streamed': ['/a2a/rest/v1/message:stream', {}, oldRest],
  '0.3 over REST, in one piece': ['/a2a/rest/v1/message:send', {}, oldRest],
};

async function post(context, path, headers, body) {
  const response = await fetch((await serve(context, a2aApp())) + path, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
  return readBody(await response.text(), response.headers.get('content-type'));
}

for (const [way, [path, headers, bodyOf]] of Object.entries(WAYS)) {
  describe(way, () => {
    const ask = (context, text) => post(context, path, headers, bodyOf(text));

    for (const [what, word, text] of [
      ['an artifact in pieces', 'tide', 'High water is at noon.'],
      ['a message with no task', 'hello', 'Good morning.'],
      ['a question', 'book', 'For which port?'],
    ]) {
      test(`${what} is all the text of the answer`, async (t) => {
        const { protocol, paragraphs, error } = await ask(t, word);
        assert.deepEqual([protocol, paragraphs, error], ['a2a', [text], undefined]);
      });
    }

    test('a file is shown', async (t) => {
      const [{ component, props }] = (await ask(t, 'chart')).blocks;
      assert.deepEqual([component, props.url], ['file', 'https://tides.example/chart.pdf']);
    });

    test("a failed task gives the agent's words as the error", async (t) => {
      assert.equal((await ask(t, 'fail')).error, 'provider: The tables are locked.');
    });
  });
}

test("an error with the status 200 gives the server's message", async (t) => {
  const { error } = await post(t, '/a2a', {}, rpc('SendStreamingMessage', newMessage('tide')));
  assert.match(error, /^provider: Method not found/);
});

describe('the documented chat', () => {
  async function converse(context, ...turns) {
    const received = [];
    const chat = await openChat(context, exampleUnder('A2A'), { routes: { '/a2a': a2aApp(received) } });
    for (const [question, answer] of turns) {
      await chat.say(question);
      await chat.answer(answer).waitFor();
      await chat.idle();
    }
    return { ...chat, received };
  }

  test('keeps one context over several tasks', async (t) => {
    const { received } = await converse(t, ['tide', 'High water is at noon.'], ['hello', 'Good morning.']);
    assert.equal(received[1].contextId, received[0].contextId);
    assert.notEqual(received[1].taskId, received[0].taskId);
  });

  test('answers a question under its task, and does not show the question again', async (t) => {
    const { answer } = await converse(
      t,
      ['book', 'For which port?'],
      ['Hull', 'Booked for Hull.'],
      ['hello', 'Good morning.'],
    );
    assert.equal(await answer('For which port?').count(), 1);
  });
});

for (const format of ['a2a', 'a2a-0.3']) {
  test(`with the format ${format}, the agent gets the action of its A2UI surface and updates that`, async (t) => {
    const received = [];
    const markup = `<outkit-chat api="/a2a" format="${format}"></outkit-chat>`;
    const chat = await openChat(t, markup, { routes: { '/a2a': a2aApp(received) } });
    await chat.say('form');
    await chat.answer('Free').waitFor();
    await chat.idle();
    await chat.button('Moor').click();
    await chat.answers.first().getByText('Taken').waitFor();
    const { parts, metadata } = received[1].userMessage;
    assert.deepEqual([parts[0].content.value].flat()[0].action.context, { berth: 7 });
    assert.ok(metadata.a2uiClientCapabilities['v0.9'].supportedCatalogIds.length);
    assert.equal(received[1].contextId, received[0].contextId);
  });
}
