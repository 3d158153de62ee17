// A reader of a growing text must not keep each version of it. These tests weigh the heap.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { CodeLines } from '../../components/code/code-lines.js';
import { InlineStream } from '../../src/markdown/inline/stream.js';
import { Projection } from '../../src/message/projection/projection.js';
import { createStream } from '../../src/stream/index.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** The text ends at 300 kB, and all its versions together are 45 MB. */
const VERSIONS = 300;
const PIECE = `${'Some words that go on and on, '.repeat(33)}so \`code that is long\` ends.\n`;
const MOST_MEGABYTES = 12;

/** For each reader, what makes one, as a function that takes the text so far. */
const READERS = {
  'a paragraph': () => {
    const stream = new InlineStream({});
    return (text) => stream.parse(text);
  },
  'lines of code': () => {
    const lines = new CodeLines();
    return (text) => lines.sketchesOf(text);
  },
  'a message that is assigned again and again': () => {
    const projection = new Projection();
    return (text) => projection.blocksOf([{ type: 'reasoning', text }], 'open');
  },
  'home-made JSON with all the text so far': () => {
    const stream = createStream({}, { maxBytes: Infinity });
    return (answer) => stream.feedEvent({ answer });
  },
  'A2A artifacts that replace each other': () => {
    const stream = createStream({}, { maxBytes: Infinity, protocol: 'a2a' });
    return (text) => stream.feedEvent({ artifactUpdate: { artifact: { artifactId: 'a', parts: [{ text }] } } });
  },
};

function heapMegabytes() {
  collectGarbage();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

/** Keeps each reader alive while the heap is weighed. */
const readers = [];

for (const [name, create] of Object.entries(READERS)) {
  test(`the reader of ${name} holds one version of the text`, () => {
    const read = create();
    readers.push(read);
    const before = heapMegabytes();
    for (let count = 1; count <= VERSIONS; count++) read(`Well. ${PIECE.repeat(count)}`);
    const held = heapMegabytes() - before;
    assert.ok(held < MOST_MEGABYTES, `It holds ${held.toFixed(1)} MB.`);
  });
}
