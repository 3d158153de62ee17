// The ways into the elements, inside the browser. Each has its usual size, and gives the function that is measured.
import { chunksOf, markdownOf, tableJsonOf } from '../texts.js';
import { messagesOf, surfaceUpdatesOf } from './messages.js';

/** Large, so that ten times the usual size takes seconds and not minutes. */
const CHARACTERS_PER_UPDATE = 128;

const add = (tag) => document.body.appendChild(document.createElement(tag));
const prose = (size) => markdownOf('paragraph', size);
const line = (event) => `data: ${JSON.stringify(event)}\n\n`;

/** Has a new renderer take each piece of `text`, or all the text up to it, and lays the page out after each. */
const inUpdates = (textOf, update) => ({
  inputOf: (size) => chunksOf(textOf(size), CHARACTERS_PER_UPDATE),
  async run(pieces) {
    const renderer = add('outkit-renderer');
    let sofar = '';
    for (const piece of pieces) {
      sofar += piece;
      update(renderer, { piece, sofar });
      await renderer.flush();
      scrollTo(0, 1e7);
      await new Promise(requestAnimationFrame);
    }
    if (!renderer.shadowRoot.querySelector('.block')) throw new Error('The answer shows nothing.');
  },
});

const mixed = (size) => markdownOf('mixed', size);
const byFeedText = (renderer, { piece }) => renderer.feedText(piece);
const fenced = (block) => `\`\`\`outkit\n${JSON.stringify(block)}`;
const asPart =
  (partOf) =>
  (renderer, { sofar }) => {
    renderer.message = { id: 'a', role: 'assistant', parts: [partOf(sofar)] };
  };

async function saveInBrowser(messages) {
  const chat = add('outkit-chat');
  Object.assign(chat, { threads: true, storageKey: crypto.randomUUID() });
  await chat.flush();
  chat.messages = messages;
  await chat.flush();
  while (!localStorage.getItem(chat.storageKey)) await new Promise(requestAnimationFrame);
}

const WAYS = {
  markdown: inUpdates(mixed, (renderer, { sofar }) => Object.assign(renderer, { loading: true, markdown: sofar })),
  messageText: inUpdates(
    mixed,
    asPart((text) => ({ type: 'text', text, state: 'streaming' })),
  ),
  messageReasoning: inUpdates(
    mixed,
    asPart((text) => ({ type: 'reasoning', text, state: 'streaming' })),
  ),
  messageInput: inUpdates(
    prose,
    asPart((text) => ({ type: 'tool-write', toolCallId: 'a', state: 'input-streaming', input: { text } })),
  ),
  reasoning: inUpdates((size) => `<think>${mixed(size)}`, byFeedText),
  code: inUpdates((size) => markdownOf('code', size), byFeedText),
  textInFence: inUpdates((size) => fenced({ c: 'text', p: { content: mixed(size) } }), byFeedText),
  codeInFence: inUpdates(
    (size) => fenced({ c: 'code', p: { language: 'js', code: markdownOf('code', size).slice(6) } }),
    byFeedText,
  ),
  toolInput: inUpdates(
    (size) => `{"rows":${tableJsonOf(size / 50)}}`,
    (renderer, { piece, sofar }) => {
      if (piece === sofar) renderer.feedSSE(line({ type: 'tool-input-start', toolCallId: 'a', toolName: 'write' }));
      renderer.feedSSE(line({ type: 'tool-input-delta', toolCallId: 'a', inputTextDelta: piece }));
    },
  ),
  a2ui: inUpdates(
    (size) =>
      surfaceUpdatesOf(Math.round(size / 120))
        .map(line)
        .join(''),
    (renderer, { piece }) => renderer.feedSSE(piece),
  ),
  thread: { inputOf: messagesOf, run: saveInBrowser },
};

/** Gives the function that runs a way at `size`, `count` times over. All that it makes stays in the page. */
export async function grow(name, size, count) {
  const { inputOf, run } = WAYS[name];
  await (await import('/dist/cdn/outkit.js')).load('outkit-chat');
  await run(inputOf(Math.min(size, 2000) / 2));
  document.body.replaceChildren();
  const input = inputOf(size);
  return async () => {
    for (let done = 0; done < count; done++) await run(input);
  };
}
