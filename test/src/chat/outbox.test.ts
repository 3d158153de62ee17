import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { Conversation } from '../../../src/chat/conversation.js';

/** A conversation whose first answer never ends. `asked` has the last words of each request. */
async function busyConversation() {
  const asked = [];
  const request = ({ messages }) => {
    asked.push(messages.at(-1).parts[0].text);
    return asked.length === 1 ? new ReadableStream() : new Response('Noted.');
  };
  let onComplete;
  const conversation = new Conversation({ request }, { onComplete: () => onComplete?.() });
  const answered = () => new Promise((resolve) => (onComplete = resolve));
  void conversation.send('First');
  while (!asked.length) await setImmediate();
  return { conversation, asked, answered };
}

describe('a message that waits for an answer to end', () => {
  it('goes after the reader’s own, which stopped that answer', async () => {
    const { conversation, asked, answered } = await busyConversation();
    conversation.sendNext('From the app');
    void conversation.send('From the reader');
    await answered();
    await answered();
    assert.deepEqual(asked, ['First', 'From the reader', 'From the app']);
  });

  it('does not follow the reader into a new conversation, and nor does an app’s context', async () => {
    const { conversation, asked } = await busyConversation();
    conversation.sendNext('From the app');
    conversation.outbox.setContext('call', 'Seat 4');
    conversation.clear();
    await setImmediate();
    await conversation.send('Afresh');
    assert.deepEqual(asked, ['First', 'Afresh']);
  });
});
