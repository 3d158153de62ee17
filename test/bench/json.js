// Block JSON in Node: 4-character chunks, and the value so far read after every 16 of them.
// `node json.js READER KIT` prints the time of one of READERS, with the kit that is built in the folder KIT. It is a
// process of its own, because the browser driver's hooks slow every promise, and so one peer, down.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { JSONParser } from '@streamparser/json';
import { parse } from 'jsonriver';
import { blockJsonOf, chunksOf } from './texts.js';

const WARM_UPS = 5;
const REPEATS = 5;

const [reader, kit] = process.argv.slice(2);
const corePath = createRequire(resolve(kit, 'package.json')).resolve('outkit-elements/core');
const { OutkitStream } = await import(pathToFileURL(corePath));

const json = blockJsonOf(2 ** 20);
const chunks = chunksOf(json, 4);
const isDue = (index) => index % 16 === 15 || index === chunks.length - 1;

async function* streamOfChunks() {
  yield* chunks;
}

/**
 * Each resolves to the last value that it read. The peers hand out the value that they go on changing; the kit builds
 * an immutable one.
 */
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
    let last;
    for await (const value of parse(streamOfChunks())) last = value;
    return last;
  },
  '@streamparser/json'() {
    const parser = new JSONParser({ emitPartialTokens: true, emitPartialValues: true });
    let root;
    let value;
    parser.onValue = (found) => {
      root = found.stack[1]?.value ?? found.parent ?? found.value;
    };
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

const times = [];
while (times.length < WARM_UPS + REPEATS) times.push(await time(reader));
console.log(times.slice(WARM_UPS).sort((a, b) => a - b)[Math.floor(REPEATS / 2)]);
