// How a chart's values are shared out among pies and slices.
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
  return sizes.map((size) => size && size / total);
}

/** Slices are ranked by their shares, so that a pie of small numbers counts as much as one of large numbers. */
function joinSmallest({ sliceNames, pies }: PieSet, other: string): PieSet {
  const shares = pies.map(({ values }) => sharesOf(values));
  const weights = sliceNames.map((_, slice) => sumOf(shares.map((ofPie) => ofPie[slice]!)));
  const kept = [...sliceNames.keys()].sort((a, b) => weights[b]! - weights[a]!);
  const joined = kept.splice(MAX_SLICES - 1);
  return {
    sliceNames: [...kept.map((slice) => sliceNames[slice]!), other],
    pies: pies.map(({ name, values }) => ({
      name,
      values: [...kept.map((slice) => values[slice]!), sumOf(joined.map((slice) => Math.max(values[slice]!, 0)))],
    })),
  };
}

/**
 * A pie for each series, with a slice for each label. Series of one value each are the slices of one pie instead.
 * The smallest of too many slices join as `other`.
 */
export function piesOf({ labels, series }: ChartProps, other: string): PieSet {
  const length = series.reduce((most, { data }) => Math.max(most, data.length), 0);
  const set: PieSet =
    series.length > 1 && length === 1
      ? {
          sliceNames: series.map(({ name }) => name),
          pies: [{ name: '', values: series.map(({ data }) => data[0] ?? 0) }],
        }
      : {
          sliceNames: labels.slice(0, length),
          pies: series.map(({ name, data }) => ({ name, values: Array.from({ length }, (_, at) => data[at] ?? 0) })),
        };
  return set.sliceNames.length > MAX_SLICES ? joinSmallest(set, other) : set;
}
