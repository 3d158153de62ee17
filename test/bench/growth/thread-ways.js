// Saving a thread to a server, and joining two versions of one. See `run.js` for what a way is.
import { mergeMessages } from '../../../dist/src/chat/merge.js';
import { readMessages } from '../../../dist/src/chat/message.js';
import { createThreadHandler } from '../../../dist/src/server/threads/handler.js';
import { memoryThreadStorage } from '../../../dist/src/server/threads/memory-storage.js';
import { messagesOf } from './messages.js';

const USUAL_MESSAGES = 200;

async function saveToServer(messages) {
  const handler = createThreadHandler({ user: () => 'reader', storage: memoryThreadStorage() });
  const body = JSON.stringify({ id: 'a', title: 'A', updatedAt: new Date(), revision: 1, messages });
  const headers = { 'content-type': 'application/json' };
  const response = await handler(new Request('http://localhost/', { method: 'POST', headers, body }));
  if (!response.ok) throw new Error(await response.text());
  return handler;
}

function joinTwoTabs(messages) {
  const [base, theirs] = [messages.slice(0, -2), structuredClone(messages.slice(0, -1))].map(readMessages);
  return mergeMessages(base, [...base, ...readMessages(messages.slice(-1))], theirs);
}

export const THREAD_WAYS = [
  { work: 'Saving a thread on a server', usual: USUAL_MESSAGES, inputOf: messagesOf, run: saveToServer },
  { work: 'Joining a thread with another tab’s', usual: USUAL_MESSAGES, inputOf: messagesOf, run: joinTwoTabs },
];
