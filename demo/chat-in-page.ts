// Where there is no server, the chat's handler and its scripted model run in the page. They load with the first question.
import type { OutkitChat } from '../components/chat/chat.ts';

export const answerInPage: OutkitChat['request'] = async (body, signal) => {
  const { createScriptedChat } = await import('./server/scripted-chat.ts');
  const headers = { 'content-type': 'application/json' };
  return createScriptedChat()(new Request('chat', { method: 'POST', headers, body: JSON.stringify(body), signal }));
};
