import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createStream } from '../../../src/stream/index.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

function heapInUse() {
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

test('a table of 100 KB in a fence, read after every 20 characters, holds less than 30 MB', () => {
  const rows = Array.from({ length: 2000 }, (_, index) => [
    `The name of row number ${index}`,
    'a longer remark',
    index,
  ]);
  const json = JSON.stringify({ component: 'table', props: { columns: ['Name', 'Remark', 'Number'], rows } });
  const text = `Here:\n\n\`\`\`outkit\n${json}\n\`\`\`\n`;
  const before = heapInUse();
  const stream = createStream();
  let blocks;
  for (let at = 0; at < text.length; at += 20) {
    stream.feedText(text.slice(at, at + 20));
    blocks = stream.blocks;
  }
  const held = heapInUse() - before;
  assert.ok(json.length > 100_000);
  assert.deepEqual(stream.blocks[1].props.rows, rows);
  assert.equal(blocks.length, 2);
  assert.ok(held < 30e6, `${held} bytes`);
});
