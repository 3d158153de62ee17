// Block JSON in Node: 4-character chunks, and the value so far read after every 16 of them.
import { JSONParser } from '@streamparser/json';
import { parse } from 'jsonriver';
import { OutkitStream } from '../../dist/src/core/index.js';
import { blockJsonOf, chunksOf } from './texts.js';

const json = blockJsonOf(2 ** 20);
const chunks = chunksOf(json, 4);
const isDue = (index) => index % 16 === 15 || index === chunks.length - 1;

/** Each resolves to the last value that it read. The peers hand out the value that they go on changing; the kit builds an immutable one. */
const READERS = {
  kit() {
    const stream = new OutkitStream();
    let blocks;
    chunks.forEach((chunk, index) => {
      stream.feedChunk(chunk);
      if (isDue(index)) blocks = stream.blocks;
    });
    return blocks;
  },
  async jsonriver() {
    let value;
    for await (value of parse(
      (async function* () {
        yield* chunks;
      })(),
    ));
    return value;
  },
  '@streamparser/json'() {
    const parser = new JSONParser({ emitPartialTokens: true, emitPartialValues: true });
    let [root, value] = [];
    parser.onValue = (found) => (root = found.stack[1]?.value ?? found.parent ?? found.value);
    chunks.forEach((chunk, index) => {
      parser.write(chunk);
      if (isDue(index)) value = root;
    });
    return value;
  },
};

/** Milliseconds of CPU time. */
async function time(name) {
  const before = process.cpuUsage();
  const { length } = await READERS[name]();
  const { user, system } = process.cpuUsage(before);
  if (length !== JSON.parse(json).length) throw new Error(`${name} read ${length} blocks.`);
  return (user + system) / 1000;
}

// A process of its own, because the browser driver's hooks slow every promise, and so one peer, down.
const times = [];
while (times.length < 10) times.push(await time(process.argv[2]));
console.log(times.slice(5).sort((a, b) => a - b)[2]);
