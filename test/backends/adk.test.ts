// Events from the maker's ADK runner, and the documented chat against it.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readBody } from '../support/read-stream.js';
import { serve } from '../support/serve.js';
import { adkApp } from './support/adk-server.js';
import { openChat } from './support/chat-page.js';
import { exampleUnder } from './support/docs.js';

const WAYS = {
  streamed: ['run_sse', true],
  'as whole events': ['run_sse', false],
  'as one list': ['run', false],
};

const post = (url, body) =>
  fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });

for (const [way, [route, streaming]] of Object.entries(WAYS)) {
  describe(way, () => {
    async function ask(context, text) {
      const base = `${await serve(context, adkApp())}/adk`;
      const {
        id: sessionId,
        appName,
        userId,
      } = await (await post(`${base}/apps/my_agent/users/u/sessions`, {})).json();
      const newMessage = { role: 'user', parts: [{ text }] };
      const response = await post(`${base}/${route}`, { appName, userId, sessionId, newMessage, streaming });
      return readBody(await response.text(), response.headers.get('content-type'));
    }

    test('a run gives its thought, its call with the result, and its text once', async (t) => {
      const { reasoning, tools, paragraphs, finishReason } = await ask(t, 'tide');
      assert.deepEqual(reasoning, ['A tool knows.']);
      assert.deepEqual(tools, [['tide', { port: 'Hull' }, { result: 'noon' }]]);
      assert.deepEqual([paragraphs, finishReason], [['The tool said: noon.'], 'stop']);
    });

    test('the counts of its two calls to the model add up', async (t) => {
      assert.deepEqual((await ask(t, 'tide')).usage, { inputTokens: 20, outputTokens: 4, totalTokens: 24 });
    });

    test('a confirmation is an approval of the call itself', async (t) => {
      assert.deepEqual((await ask(t, 'book')).tools, [['book', { port: 'Hull' }, 'approval-requested']]);
    });

    test("a model's error gives its message", async (t) => {
      assert.equal((await ask(t, 'fail')).error, 'provider: The quota is used up.');
    });
  });
}

describe('the documented chat', () => {
  const open = (context, booked) =>
    openChat(context, exampleUnder('Google ADK'), { routes: { '/adk': adkApp(booked) } });

  test('keeps one session', async (t) => {
    const { say, answer, idle } = await open(t);
    for (const count of [1, 3]) {
      await say('count');
      await answer(`I have seen ${count} messages.`).waitFor();
      await idle();
    }
  });

  for (const [name, result, runs] of [
    ['Approve', 'booked', 1],
    ['Deny', 'no', 0],
  ]) {
    test(`${name} runs the tool ${runs} times, and the answer goes on`, async (t) => {
      const booked = [];
      const { say, answer, button } = await open(t, booked);
      await say('book');
      await button(name).click();
      await answer(`The tool said: ${result}.`).waitFor();
      assert.equal(booked.length, runs);
    });
  }
});
