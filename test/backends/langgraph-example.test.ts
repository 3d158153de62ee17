// The LangGraph example as it stands, with its own model.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { openExample } from './support/chat-page.js';
import { startLangGraph } from './support/langgraph-server.js';

const server = await startLangGraph();
after(server.stop);

for (const [choice, reply, status] of [
  ['Approve', 'Your trip is booked.', 'Done'],
  ['Deny', 'I have booked nothing.', 'Denied'],
]) {
  test(`the example’s agent asks before it books, and goes on after ${choice}`, async (t) => {
    const { button, answer, answers } = await openExample(t, 'langgraph', ['http://127.0.0.1:2024', server.url]);
    await button('Book me a trip to Oslo').click();
    await answer('Shall I book?').waitFor();
    await button(choice).click();
    await answer(reply).waitFor();
    assert.deepEqual(await answers.locator('summary .status').allInnerTexts(), ['Done', status]);
  });
}
