export interface Scale {
  ticks: number[];
  /** From 0 at the first tick to 1 at the last. */
  fractionOf(value: number): number;
}

export function extentOf(values: Iterable<number | null>): [min: number, max: number] {
  let [min, max] = [Infinity, -Infinity];
  for (const value of values) if (value !== null) [min, max] = [Math.min(min, value), Math.max(max, value)];
  return min > max ? [0, 0] : [min, max];
}

/** A scale over `min` to `max` whose ticks are 1, 2 or 5 times a power of ten apart, with about `count` gaps at most. */
export function roundScale(min: number, max: number, count: number): Scale {
  // Differences this small are noise in a double.
  if (max / 2 - min / 2 <= Math.max(Math.abs(max) * 1e-12, 1e-300)) {
    [min, max] = Math.abs(max) < 1e-290 ? [0, 1] : [Math.min(min, 0), Math.max(max, 0)];
  }
  const rough = max / count - min / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough * (1 - 1e-9)) ?? 10);
  const [first, last] = [Math.floor(min / step + 1e-9), Math.ceil(max / step - 1e-9)];
  const ticks = Array.from({ length: last - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(15)),
  );
  return { ticks, fractionOf: (value) => (value / step - first) / (last - first) };
}
