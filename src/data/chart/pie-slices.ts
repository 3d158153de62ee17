// How a chart's values are shared out among pies and slices.
import { itemAt } from '../item-at.js';
import type { ChartProps } from './types.js';

interface Pie {
  name: string;
  /** One for each slice. */
  values: number[];
}

/** Every pie has the same slices, so one legend serves them all. */
export interface PieSet {
  sliceNames: string[];
  pies: Pie[];
}

/** One for each colour of the palette. */
const MAX_SLICES = 8;

export const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/** Each value's part of the whole. A hidden or negative one has none. */
export function sharesOf(values: readonly number[], hidden?: ReadonlySet<number>): number[] {
  // Dividing first keeps the sum of huge values finite.
  const sizes = values.map((value, index) => (hidden?.has(index) ? 0 : Math.max(value, 0) / values.length));
  const total = sumOf(sizes);
  return sizes.map((size) => (size === 0 ? 0 : size / total));
}

/** Slices are ranked by their shares, so that a pie of small numbers counts as much as one of large numbers. */
function joinSmallest({ sliceNames, pies }: PieSet, other: string): PieSet {
  const shares = pies.map(({ values }) => sharesOf(values));
  const weights = sliceNames.map((name, index) => {
    return { name, index, weight: sumOf(shares.map((sharesOfPie) => itemAt(sharesOfPie, index))) };
  });
  const ranked = weights.sort((a, b) => b.weight - a.weight);
  const kept = ranked.slice(0, MAX_SLICES - 1);
  const joined = ranked.slice(MAX_SLICES - 1);
  return {
    sliceNames: [...kept.map(({ name }) => name), other],
    pies: pies.map(({ name, values }) => {
      const rest = sumOf(joined.map(({ index }) => Math.max(itemAt(values, index), 0)));
      return { name, values: [...kept.map(({ index }) => itemAt(values, index)), rest] };
    }),
  };
}

/** A pie for each series, with a slice for each label. Series of one value each are the slices of one pie instead. */
function allSlicesOf({ labels, series }: ChartProps): PieSet {
  const length = series.reduce((most, { data }) => Math.max(most, data.length), 0);
  if (series.length > 1 && length === 1) {
    const values = series.map(({ data }) => data[0] ?? 0);
    return { sliceNames: series.map(({ name }) => name), pies: [{ name: '', values }] };
  }
  return {
    sliceNames: labels.slice(0, length),
    pies: series.map(({ name, data }) => ({ name, values: Array.from({ length }, (_, index) => data[index] ?? 0) })),
  };
}

/** A chart's pies, in which a gap counts as zero. The smallest of too many slices join as one named `other`. */
export function piesOf(chart: ChartProps, other: string): PieSet {
  const set = allSlicesOf(chart);
  return set.sliceNames.length > MAX_SLICES ? joinSmallest(set, other) : set;
}
