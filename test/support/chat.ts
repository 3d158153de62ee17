// `<outkit-chat>` in a component test, with answers that the test writes.
import '../../components/chat.js';
import { element, one, press, type } from './dom.js';

/** A chat that answers "Noted." The bodies of its requests are in `sent`. */
export async function chatWith(properties = {}) {
  const sent = [];
  const request = (body) => {
    sent.push(body);
    return new Response('Noted.');
  };
  const chat = await element('outkit-chat', { request, ...properties });
  return { chat, sent };
}

/** Sends `question`, and leaves its answer open. `write` adds text or events to it, and `end` ends it. */
export function openAnswer(chat, question) {
  const { readable, writable } = new TransformStream();
  const writer = writable.getWriter();
  const { request } = chat;
  const answer = { signal: undefined, write, end };
  chat.request = (_, signal) => {
    answer.signal = signal;
    chat.request = request;
    return readable;
  };
  const sending = chat.send(question);

  async function write(chunk) {
    await writer.write(chunk);
    await new Promise((resolve) => setTimeout(resolve));
    await chat.flush();
  }
  async function end() {
    await writer.close();
    await sending;
    await chat.flush();
  }
  return answer;
}

/** Sends `text` as a reader does. */
export async function say(chat, text) {
  await type(chat, 'textarea', text);
  await press(chat, 'textarea', 'Enter');
}

export const boxOf = (chat) => one(chat, 'textarea');

/** The words of each message in a request's body. */
export const wordsIn = ({ messages }) => messages.map(({ parts }) => parts.map(({ text }) => text ?? '').join(''));
