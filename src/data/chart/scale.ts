export type Extent = [min: number, max: number];

export interface Scale {
  ticks: number[];
  /** From 0 at the first tick to 1 at the last. */
  fractionOf(value: number): number;
}

/** Allows for rounding, so that 3.0000000001 does not round up to 4. */
export const EPSILON = 1e-9;

/** A double holds 15 decimal digits for sure. Cutting there turns 0.30000000000000004 into 0.3. */
const SURE_DIGITS = 15;
/** Values that differ by less than this share of their size, or by less than the least range, count as equal. */
const RELATIVE_NOISE = 1e-12;
const LEAST_RANGE = 1e-300;
/** A value below this is too near the smallest double to be divided into ticks. */
const NEARLY_ZERO = 1e-290;

/** The least and the greatest of `values`, or zeros if all are gaps. */
export function extentOf(values: Iterable<number | null>): Extent {
  let min = Infinity;
  let max = -Infinity;
  for (const value of values) {
    if (value === null) continue;
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  return min > max ? [0, 0] : [min, max];
}

/** Equal values span no range to put ticks on, so their axis reaches to zero. */
function withRange(min: number, max: number): Extent {
  // Halving first keeps the difference of huge values finite.
  const isFlat = max / 2 - min / 2 <= Math.max(Math.abs(max) * RELATIVE_NOISE, LEAST_RANGE);
  if (!isFlat) return [min, max];
  return Math.abs(max) < NEARLY_ZERO ? [0, 1] : [Math.min(min, 0), Math.max(max, 0)];
}

/** The least of 1, 2, 5 or 10 times a power of ten that is at least `distance`. */
function roundInterval(distance: number): number {
  const power = 10 ** Math.floor(Math.log10(distance));
  return power * ([1, 2, 5].find((factor) => factor * power >= distance * (1 - EPSILON)) ?? 10);
}

/** A scale that covers `min` to `max` with ticks at round numbers, in about `intervals` intervals at most. */
export function roundScale(min: number, max: number, intervals: number): Scale {
  const [low, high] = withRange(min, max);
  const interval = roundInterval(high / intervals - low / intervals);
  // The first and the last tick, as multiples of the interval.
  const first = Math.floor(low / interval + EPSILON);
  const last = Math.ceil(high / interval - EPSILON);
  const ticks = Array.from({ length: last - first + 1 }, (_, index) =>
    Number(((first + index) * interval).toPrecision(SURE_DIGITS)),
  );
  return { ticks, fractionOf: (value) => (value / interval - first) / (last - first) };
}
