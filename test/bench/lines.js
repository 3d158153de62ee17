// What the benchmark measures. A measurement is a function from the folder of a built kit to one number.
import { execFileSync } from 'node:child_process';
import { conversationOf, usualAnswers } from './answers.js';
import { cpuTime, heapGrowth, longestTask, measure } from './browser.js';
import { COLD_LINES } from './cold-lines.js';

const json = (reader) => (kit) => Number(execFileSync(process.execPath, ['test/bench/json.js', reader, kit]));
const fasterJsonPeer = (kit) => Math.min(json('jsonriver')(kit), json('@streamparser/json')(kit));

const inBrowser =
  (meter, scenario, ...input) =>
  (kit) =>
    measure({ kit, meter, scenario, input });

/** A line for a scenario that the peers can do too. `goals` has the name of each peer, with the goal against it. */
function besidePeers(work, [scenario, ...input], goals) {
  const by = (renderer) => inBrowser(cpuTime, scenario, renderer, ...input);
  return {
    work,
    own: by('kit'),
    goals: Object.entries(goals).map(([peer, limit]) => ({ against: peer, other: by(peer), limit })),
  };
}

const markdown = (shape, kilobytes) => ['markdown', shape, kilobytes * 1024];

const longMixed = besidePeers('200 KB of mixed markdown', markdown('mixed', 200), { 'streaming-markdown': 0.6 });
const againstShortMixed = {
  against: '20 KB',
  other: inBrowser(cpuTime, 'markdown', 'kit', 'mixed', 20 * 1024),
  limit: 13,
};

const messages = conversationOf(500);

/**
 * A line's `own` measures the kit, in milliseconds unless `work` names another unit. For each of its goals, `own` divided
 * by `other`, or `own` alone, should be no more than `limit`.
 */
export const LINES = [
  besidePeers('8 real answers', ['answers', usualAnswers(8)], { 'streaming-markdown': 1.25, streamdown: 0.5 }),
  besidePeers('50 KB of mixed markdown', markdown('mixed', 50), { 'streaming-markdown': 1.25, streamdown: 0.5 }),
  { ...longMixed, goals: [...longMixed.goals, againstShortMixed] },
  besidePeers('A 30 KB table', markdown('table', 30), { 'streaming-markdown': 1 }),
  besidePeers('A 30 KB code block', markdown('code', 30), { 'streaming-markdown': 1 }),
  besidePeers('A 30 KB list', markdown('list', 30), { 'streaming-markdown': 1.5 }),
  besidePeers('A 30 KB paragraph', markdown('paragraph', 30), { 'streaming-markdown': 1.5 }),
  {
    work: 'Opening a chat of 500 real messages',
    own: inBrowser(cpuTime, 'openChat', messages),
    // The same messages end both chats, so that the same ones are on screen.
    goals: [{ against: 'one of 20', other: inBrowser(cpuTime, 'openChat', messages.slice(-20)), limit: 2 }],
  },
  {
    work: 'A 20 KB answer after 500 real messages',
    own: inBrowser(cpuTime, 'answerInChat', messages),
    goals: [{ against: 'an empty chat', other: inBrowser(cpuTime, 'answerInChat', []), limit: 1.15 }],
  },
  {
    work: '1 MB of block JSON',
    own: json('kit'),
    goals: [{ against: 'the faster JSON peer', other: fasterJsonPeer, limit: 1 / 1.5 }],
  },
  {
    work: '10,000 rows streamed, sorted and filtered: longest task in ms',
    own: inBrowser(longestTask, 'longTable', 10_000),
    goals: [{ limit: 50 }],
  },
  {
    work: '1,000 renderers fed and removed: heap growth in MB',
    own: inBrowser(heapGrowth, 'churn', 1000),
    goals: [{ limit: 2 }],
  },
  ...COLD_LINES,
];
