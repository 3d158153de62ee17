// Measures a way in this process, which must run with `--expose-gc`.
import { setImmediate } from 'node:timers/promises';

async function heapBytes() {
  // What the last run left can be collected only after its task has ended.
  await setImmediate();
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** What it costs to run `way` at `size`, `count` times over, with all the results kept. */
export async function costInNode(way, { size, count }) {
  // As after a download, no string is a slice of another.
  const json = JSON.stringify(way.inputOf(size));
  const input = JSON.parse(json);
  const results = [];
  const heapBefore = await heapBytes();
  const start = process.cpuUsage();
  while (results.length < count) results.push(await way.run(input));
  const { user, system } = process.cpuUsage(start);
  const megabytes = ((await heapBytes()) - heapBefore) / 2 ** 20;
  // Both are used after the heap is read, so that neither is collected before.
  return { ms: (user + system) / 1000, megabytes, length: json.length * results.length, input };
}
