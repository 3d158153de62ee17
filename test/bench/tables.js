// Takes the measurements, and prints them as markdown tables.
import { LINES } from './lines.js';

const THIS_KIT = process.cwd();

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const rounded = (value) => value.toFixed(value < 100 ? 2 : 0);
/** Some lines count things, and a count may be zero. */
const ratioOf = (ours, theirs) => (theirs === 0 ? '' : (ours / theirs).toFixed(2));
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

const linesMatching = (pattern) => LINES.filter(({ work }) => pattern.test(work));

/** `otherKit` is the folder in which `commit` is built. That kit is one more peer, in the last column. */
export async function compareWithPeers({ pattern, repeats, commit, otherKit }) {
  console.log(`| Work | Kit (ms) | Other (ms) | Figure | Goal | Met | Against ${commit} |`);
  console.log('|---|--:|--:|--:|--:|---|--:|');
  for (const { work, own, goals } of linesMatching(pattern)) {
    const others = goals.flatMap(({ other }) => other ?? []);
    const sides = [() => own(otherKit), () => own(THIS_KIT), ...others.map((other) => () => other(THIS_KIT))];
    const [earlier, ours, ...theirs] = (await inTurns(sides, repeats)).map(median);
    for (const { against, other, limit } of goals) {
      const divisor = other ? theirs[others.indexOf(other)] : 1;
      const figure = ours / divisor;
      const start = other ? [`${work}, against ${against}`, Math.round(ours), Math.round(divisor)] : [work, '', ''];
      const verdict = [figure.toFixed(2), Number(limit.toFixed(2)), figure <= limit ? 'yes' : 'no'];
      printRow(...start, ...verdict, ratioOf(ours, earlier));
    }
  }
}

/** Leaves the peers out, and gives the range of each side's results. */
export async function compareWithCommit({ pattern, repeats, commit, otherKit }) {
  console.log(`| Work (ms, unless it names a unit) | This kit | ${commit} | Ratio |\n|---|--:|--:|--:|`);
  for (const { work, own } of linesMatching(pattern)) {
    const [ours, theirs] = await inTurns([() => own(THIS_KIT), () => own(otherKit)], repeats);
    printRow(work, withRange(ours), withRange(theirs), ratioOf(median(ours), median(theirs)));
  }
}
