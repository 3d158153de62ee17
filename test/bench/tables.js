// Takes the measurements, and prints them as markdown tables.
import { GOAL_LINES, KIT_LINES } from './lines.js';

const THIS_KIT = process.cwd();

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const rounded = (value) => value.toFixed(value < 100 ? 2 : 0);
const withRange = (values) =>
  `${rounded(median(values))} (${rounded(Math.min(...values))} to ${rounded(Math.max(...values))})`;

/**
 * Gives each side's list of results. The sides take turns, and swap places in each round, so that neither a slow spell
 * of the machine nor going first falls on one of them alone.
 */
async function inTurns(sides, repeats) {
  const results = new Map(sides.map((side) => [side, []]));
  for (let round = 0; round < repeats; round++) {
    for (const side of round % 2 ? sides.toReversed() : sides) results.get(side).push(await side());
  }
  return [...results.values()];
}

export async function compareWithPeers({ pattern, repeats }) {
  console.log('| Work | Kit (ms) | Other (ms) | Figure | Goal | Met |\n|---|--:|--:|--:|--:|---|');
  for (const { work, goal, own, other } of GOAL_LINES.filter(({ work }) => pattern.test(work))) {
    const sides = (other ? [own, other] : [own]).map((measurement) => () => measurement(THIS_KIT));
    const [ownResult, otherResult] = (await inTurns(sides, repeats)).map(median);
    const figure = other ? ownResult / otherResult : ownResult;
    const times = other ? [Math.round(ownResult), Math.round(otherResult)] : ['', ''];
    printRow(work, ...times, figure.toFixed(2), Number(goal.toFixed(2)), figure <= goal ? 'yes' : 'no');
  }
}

/** `otherKit` is the folder in which `commit` is built. */
export async function compareWithCommit({ pattern, repeats, commit, otherKit }) {
  console.log(`| Work (ms, unless it names a unit) | This kit | ${commit} | Ratio |\n|---|--:|--:|--:|`);
  for (const { work, own } of KIT_LINES.filter(({ work }) => pattern.test(work))) {
    const [ours, theirs] = await inTurns([() => own(THIS_KIT), () => own(otherKit)], repeats);
    printRow(work, withRange(ours), withRange(theirs), (median(ours) / median(theirs)).toFixed(2));
  }
}
