// `npm run bench:growth` tells whether cost keeps in step with the input, for every way into the kit. A pattern, as in
// `npm run bench:growth -- fence`, chooses ways. TIMES multiplies every size, which brings out slower growth.
//
// A way has a `usual` size, makes its input with `inputOf(size)`, and takes it with `run`. Ten inputs of the usual size
// are as much work as one of ten times that, so both should cost the same, and a cost that grows with the square of its
// input gives a figure of 10.
import { execSync } from 'node:child_process';
import { costInBrowser, PAGE_WAYS } from './in-browser.js';
import { costInNode } from './in-node.js';

const FACTOR = 10;
/** A larger heap makes each collection and each miss of the cache dearer, so linear work does not stay at 1. */
const MOST_GROWTH = 2.5;
/** Less than this is the meter's noise. */
const NOISE = { ms: 10, megabytes: 0.5 };

const pattern = new RegExp(process.argv[2] ?? '', 'i');
const times = Number(process.env.TIMES ?? 1);
if (!(times > 0)) throw new Error(`TIMES must be a number above 0, not "${process.env.TIMES}".`);

const chosen = (ways) => ways.filter(({ work }) => pattern.test(work));

async function compare(way, costOf) {
  const size = way.usual * times;
  const small = await costOf(way, { size, count: FACTOR });
  const large = await costOf(way, { size: size * FACTOR, count: 1 });
  const growthOf = (unit) => large[unit] / large.length / (Math.max(small[unit], NOISE[unit]) / small.length);
  const [time, memory] = [growthOf('ms'), growthOf('megabytes')];
  const isInStep = time <= MOST_GROWTH && memory <= MOST_GROWTH;
  if (!isInStep) process.exitCode = 1;
  const figures = [small.ms / FACTOR, large.ms, time, small.megabytes / FACTOR, large.megabytes, memory];
  console.log(`| ${way.work} | ${figures.map((value) => value.toFixed(1)).join(' | ')} | ${isInStep ? 'yes' : 'no'} |`);
}

const pageWays = chosen(PAGE_WAYS);
execSync('npm run --silent build', { stdio: 'inherit' });
// These import what has just been built.
const { STREAM_WAYS } = await import('./stream-ways.js');
const { THREAD_WAYS } = await import('./thread-ways.js');

console.log('| Way in | Usual (ms) | Tenfold (ms) | Growth | Usual (MB) | Tenfold (MB) | Growth | In step |');
console.log('|---|--:|--:|--:|--:|--:|--:|---|');
for (const way of chosen([...STREAM_WAYS, ...THREAD_WAYS])) {
  // Once unmeasured, so that compilation is not counted.
  await costInNode(way, { size: way.usual, count: 1 });
  await compare(way, costInNode);
}
try {
  for (const way of pageWays) await compare(way, costInBrowser);
} finally {
  if (pageWays.length) await (await import('../browser.js')).close();
}
