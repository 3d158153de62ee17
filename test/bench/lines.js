// What the benchmark measures. A measurement is a function from the folder of a built kit to one number.
import { execFileSync } from 'node:child_process';
import { cpuTime, heapGrowth, longestTask, measure } from './browser.js';

const json = (reader) => (kit) => Number(execFileSync(process.execPath, ['test/bench/json.js', reader, kit]));
const fasterJsonPeer = (kit) => Math.min(json('jsonriver')(kit), json('@streamparser/json')(kit));

const inBrowser =
  (meter, scenario, ...input) =>
  (kit) =>
    measure({ kit, meter, scenario, input });
const markdown = (shape, kilobytes, renderer = 'kit') =>
  inBrowser(cpuTime, 'markdown', renderer, shape, kilobytes * 1024);
const chat = (earlierMessages) => inBrowser(cpuTime, 'chat', earlierMessages);
const longTable = inBrowser(longestTask, 'longTable', 10_000);
const churn = inBrowser(heapGrowth, 'churn', 1000);

const LONG_TABLE = '10,000 rows streamed, sorted and filtered: longest task in ms';
const CHURN = '1,000 renderers fed and removed: heap growth in MB';

/** Every measurement of the kit itself. Each is in milliseconds, unless its name has another unit. */
export const KIT_LINES = [
  { work: '1 MB of block JSON', own: json('kit') },
  ...[20, 50, 200].map((size) => ({ work: `${size} KB of mixed markdown`, own: markdown('mixed', size) })),
  { work: 'A 30 KB table', own: markdown('table', 30) },
  { work: 'A 30 KB code block', own: markdown('code', 30) },
  { work: 'A 30 KB list', own: markdown('list', 30) },
  { work: 'A 30 KB paragraph', own: markdown('paragraph', 30) },
  { work: 'A chat with 500 earlier messages', own: chat(500) },
  { work: 'A chat with no earlier messages', own: chat(0) },
  { work: LONG_TABLE, own: longTable },
  { work: CHURN, own: churn },
];

function besidePeer(work, { shape, kilobytes, goal, peer = 'streaming-markdown' }) {
  return {
    work: `${work}, against ${peer}`,
    goal,
    own: markdown(shape, kilobytes),
    other: markdown(shape, kilobytes, peer),
  };
}

/** A line's figure is `own` divided by `other`, or `own` alone. It should be no more than `goal`. */
export const GOAL_LINES = [
  { work: '1 MB of block JSON, against the faster JSON peer', goal: 1 / 1.5, own: json('kit'), other: fasterJsonPeer },
  besidePeer('50 KB of mixed markdown', { shape: 'mixed', kilobytes: 50, goal: 0.5, peer: 'streamdown' }),
  besidePeer('50 KB of mixed markdown', { shape: 'mixed', kilobytes: 50, goal: 1.25 }),
  besidePeer('200 KB of mixed markdown', { shape: 'mixed', kilobytes: 200, goal: 0.6 }),
  {
    work: '200 KB of mixed markdown, against 20 KB',
    goal: 13,
    own: markdown('mixed', 200),
    other: markdown('mixed', 20),
  },
  besidePeer('A 30 KB table', { shape: 'table', kilobytes: 30, goal: 1 }),
  besidePeer('A 30 KB code block', { shape: 'code', kilobytes: 30, goal: 1 }),
  besidePeer('A 30 KB list', { shape: 'list', kilobytes: 30, goal: 1.5 }),
  besidePeer('A 30 KB paragraph', { shape: 'paragraph', kilobytes: 30, goal: 1.5 }),
  { work: 'A chat with 500 earlier messages, against an empty one', goal: 1.5, own: chat(500), other: chat(0) },
  { work: LONG_TABLE, goal: 50, own: longTable },
  { work: CHURN, goal: 2, own: churn },
];
