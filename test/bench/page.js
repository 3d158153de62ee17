// What the benchmark does inside the browser. Each scenario sets up, and gives the function that is measured.
import { chunksOf, markdownOf, tableJsonOf } from './texts.js';

const CHARACTERS_PER_FRAME = 128;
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
  return (chunk) => renderer.feedText(chunk);
}

const tableIn = (renderer) => renderer.shadowRoot.querySelector('outkit-table')?.shadowRoot;

/** Streams `size` characters into the kit or the peer that `name` names. */
export async function markdown(name, shape, size) {
  const start = name === 'kit' ? kit : (await import('/peers.js')).PEERS[name];
  // A short answer first, so that downloads and compilation are not counted.
  const warmUp = add('div');
  await eachFrame(chunksOf(markdownOf('mixed', 3000), CHARACTERS_PER_FRAME), await start(warmUp));
  warmUp.remove();

  const root = add('div');
  const write = await start(root);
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

/** Streams an answer into a chat that holds `earlier` messages. */
export async function chat(earlier) {
  await (await import('/dist/cdn/outkit.js')).load('outkit-chat');
  const element = add('outkit-chat');
  const answer = markdownOf('mixed', 1000);
  const message = (_, index) =>
    index % 2 ? { role: 'assistant', content: answer } : { role: 'user', content: 'Tell me more.' };
  let output;
  element.request = () =>
    new ReadableStream({
      start: (controller) => {
        output = controller;
      },
    });
  const stream = (size) =>
    eachFrame(chunksOf(markdownOf('mixed', size), CHARACTERS_PER_FRAME), (chunk) => output.enqueue(chunk));
  element.send('Warm up.');
  await stream(3000);
  element.clear();
  element.messages = Array.from({ length: earlier }, message);
  await element.flush();
  element.send('Once more.');
  await stream(1000);
  return () => stream(20_000);
}
