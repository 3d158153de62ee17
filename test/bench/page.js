// What the benchmark does inside the browser. Each scenario sets up, and gives the function that is measured.
import { chunksOf, markdownOf, tableJsonOf } from './texts.js';

const CHARACTERS_PER_FRAME = 128;
/** About 1,000 characters a second, which is the pace of a fast model. */
const REAL_CHARACTERS_PER_FRAME = 16;
/** A chat finds out over several frames which of its messages are on screen. */
const FRAMES_TO_REST = 10;
const nextFrame = () => new Promise(requestAnimationFrame);
const add = (tag) => document.body.appendChild(document.createElement(tag));

async function eachFrame(chunks, feed) {
  for (const chunk of chunks) {
    await nextFrame();
    feed(chunk);
  }
  // The last chunk is drawn in the next frame, and laid out and painted by the one after.
  for (let rest = 0; rest < 2; rest++) await nextFrame();
}

async function kit(root) {
  await import('/dist/cdn/outkit.js');
  const renderer = root.appendChild(document.createElement('outkit-renderer'));
  return { write: (chunk) => renderer.feedText(chunk), end: () => renderer.feedDone() };
}

const tableIn = (renderer) => renderer.shadowRoot.querySelector('outkit-table')?.shadowRoot;

/** Gives the function that starts an answer in the kit or the peer that `name` names. */
async function warmedUp(name) {
  const start = name === 'kit' ? kit : (await import('/peers.js')).PEERS[name];
  // A short answer first, so that downloads and compilation are not counted.
  const root = add('div');
  await eachFrame(chunksOf(markdownOf('mixed', 3000), CHARACTERS_PER_FRAME), (await start(root)).write);
  root.remove();
  return start;
}

/** Streams each of `texts` to its end, one below the other. */
export async function answers(name, texts) {
  const start = await warmedUp(name);
  return async () => {
    for (const text of texts) {
      const { write, end } = await start(add('div'));
      await eachFrame(chunksOf(text, REAL_CHARACTERS_PER_FRAME), (chunk) => {
        write(chunk);
        scrollTo(0, 1e7);
      });
      end();
    }
    await eachFrame([]);
  };
}

/** Streams `size` characters of made-up markdown. */
export async function markdown(name, shape, size) {
  const start = await warmedUp(name);
  const root = add('div');
  const { write } = await start(root);
  const chunks = chunksOf(markdownOf(shape, size), CHARACTERS_PER_FRAME);
  let scroller;
  return () =>
    eachFrame(chunks, (chunk) => {
      write(chunk);
      // The kit's long table scrolls by itself, and its tail has to be in view too.
      if (name === 'kit' && shape === 'table') scroller ??= tableIn(root.firstChild)?.querySelector('.scroller');
      scroller?.scrollTo(0, 1e7);
      scrollTo(0, 1e7);
    });
}

/** Streams a table of `count` rows, then sorts and filters it. */
export async function longTable(count) {
  await import('/dist/cdn/outkit.js');
  const renderer = add('outkit-renderer');
  const chunks = chunksOf(tableJsonOf(count), 2048);
  const settle = async () => {
    await renderer.flush();
    await eachFrame([]);
  };
  return async () => {
    await eachFrame(chunks, (chunk) => renderer.feedChunk(chunk));
    renderer.feedDone();
    await settle();
    const table = tableIn(renderer);
    for (const column of [2, 2, 0]) {
      table.querySelectorAll('th button')[column].click();
      await settle();
    }
    for (const value of ['m', 'model ro', '']) {
      Object.assign(table.querySelector('input'), { value }).dispatchEvent(new Event('input'));
      await settle();
    }
    if (table.querySelector('tbody:last-child').children.length !== 25) throw new Error('The table is not whole.');
  };
}

/** Makes, feeds and removes `count` renderers. */
export async function churn(count) {
  await import('/dist/cdn/outkit.js');
  const text = markdownOf('mixed', 1000);
  const cycle = async (times) => {
    for (let made = 0; made < times; made++) {
      const renderer = add('outkit-renderer');
      renderer.feedText(text);
      await renderer.flush();
      renderer.remove();
    }
    await eachFrame([]);
  };
  await cycle(20);
  return () => cycle(count);
}

/** Gives an empty chat that has shown one answer, and a function that streams `size` characters into its open answer. */
async function warmedUpChat() {
  await (await import('/dist/cdn/outkit.js')).load('outkit-chat');
  const chat = add('outkit-chat');
  let output;
  chat.request = () =>
    new ReadableStream({
      start: (controller) => {
        output = controller;
      },
    });
  const stream = (size) =>
    eachFrame(chunksOf(markdownOf('mixed', size), CHARACTERS_PER_FRAME), (chunk) => output.enqueue(chunk));
  chat.send('Warm up.');
  await stream(3000);
  chat.clear();
  await chat.flush();
  return { chat, stream };
}

/** Shows `messages` in a chat, and waits until it has come to rest at their end. */
export async function openChat(messages) {
  const { chat } = await warmedUpChat();
  return async () => {
    chat.messages = messages;
    await chat.flush();
    for (let frame = 0; frame < FRAMES_TO_REST; frame++) await nextFrame();
    await chat.flush();
  };
}

/** Streams an answer into a chat that holds `messages`. */
export async function answerInChat(messages) {
  const { chat, stream } = await warmedUpChat();
  chat.messages = messages;
  await chat.flush();
  chat.send('Once more.');
  await stream(1000);
  return () => stream(20_000);
}
