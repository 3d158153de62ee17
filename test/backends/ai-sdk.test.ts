// The documented tag, against a route that runs the real `ai` package.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as ai from 'ai';
import { aiRoute } from '../support/ai-route.js';
import { openChat } from './support/chat-page.js';
import { exampleUnder } from './support/docs.js';

test('the tag for the AI SDK gets an answer from a route written for useChat', async (t) => {
  const route = aiRoute(ai);
  const { say, answer } = await openChat(t, exampleUnder('AI SDK'), { routes: { '/api/chat': route.handle } });
  await say('say Hello');
  await answer('Hello').waitFor();
  assert.deepEqual(route.faults, []);
});
