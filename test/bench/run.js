// `npm run bench` measures the kit beside its peers. `npm run bench -- table` runs the lines that match; RUNS sets the repeats.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('test/bench/node_modules'))
  execSync('npm ci --no-audit --no-fund', { cwd: 'test/bench', stdio: 'inherit' });
execSync('npm run --silent build', { stdio: 'inherit' });

const { browserVersion, close, cpuTime, heapGrowth, longestTask, measure } = await import('./browser.js');

const RUNS = Number(process.env.RUNS ?? 3);
const median = (values) => values.sort((a, b) => a - b)[Math.floor(values.length / 2)];

const markdown = (name, shape, kilobytes) => measure(cpuTime, 'markdown', name, shape, kilobytes * 1024);
const against = (peer, shape, kilobytes) => async () => [
  await markdown('kit', shape, kilobytes),
  await markdown(peer, shape, kilobytes),
];

const jsonTime = (name) => Number(execSync(`node test/bench/json.js ${name}`));
const json = () => [jsonTime('kit'), Math.min(jsonTime('jsonriver'), jsonTime('@streamparser/json'))];

/** The work, the most that its figure may be, and what gives either the figure or the two times whose ratio it is. */
const LINES = [
  ['1 MB of block JSON, against the faster JSON peer', 1 / 1.5, json],
  ['50 KB of mixed markdown, against streamdown', 0.5, against('streamdown', 'mixed', 50)],
  ['50 KB of mixed markdown, against streaming-markdown', 1.25, against('streaming-markdown', 'mixed', 50)],
  ['200 KB of mixed markdown, against streaming-markdown', 0.6, against('streaming-markdown', 'mixed', 200)],
  [
    '200 KB of mixed markdown, against 20 KB',
    13,
    async () => [await markdown('kit', 'mixed', 200), await markdown('kit', 'mixed', 20)],
  ],
  ['A 30 KB table, against streaming-markdown', 1, against('streaming-markdown', 'table', 30)],
  ['A 30 KB code block, against streaming-markdown', 1, against('streaming-markdown', 'code', 30)],
  ['A 30 KB list, against streaming-markdown', 1.5, against('streaming-markdown', 'list', 30)],
  ['A 30 KB paragraph, against streaming-markdown', 1.5, against('streaming-markdown', 'paragraph', 30)],
  [
    'A chat with 500 earlier messages, against an empty one',
    1.5,
    async () => [await measure(cpuTime, 'chat', 500), await measure(cpuTime, 'chat', 0)],
  ],
  [
    '10,000 rows streamed, sorted and filtered: longest task in ms',
    50,
    async () => [await measure(longestTask, 'longTable', 10_000)],
  ],
  ['1,000 renderers fed and removed: heap growth in MB', 2, async () => [await measure(heapGrowth, 'churn', 1000)]],
];

console.log(`Chromium ${browserVersion}, Node ${process.versions.node}, the median of ${RUNS}.\n`);
console.log('| Work | Kit (ms) | Other (ms) | Figure | Goal | Met |\n|---|--:|--:|--:|--:|---|');
for (const [work, goal, run] of LINES.filter(([name]) => new RegExp(process.argv[2] ?? '').test(name))) {
  // The two sides take turns, so that a slow spell of the machine falls on both.
  const runs = [];
  while (runs.length < RUNS) runs.push(await run());
  const [own, other] = runs[0].map((_, side) => median(runs.map((times) => times[side])));
  const figure = own / (other ?? 1);
  const times = other ? [Math.round(own), Math.round(other)] : ['', ''];
  console.log(
    `| ${[work, ...times, figure.toFixed(2), +goal.toFixed(2), figure <= goal ? 'yes' : 'no'].join(' | ')} |`,
  );
}
await close();
