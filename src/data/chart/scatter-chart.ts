import type { ChartProps } from './types.js';
import { parseQuantity } from '../quantity.js';
import { GAP, valueAxis } from './axes.js';
import { heightFor, type Drawing, type Space } from './drawing.js';
import { formatValue } from './format.js';
import { extentOf } from './scale.js';

/** A point with no `x` stands at its label's number, or else at its place in the series. */
export function layOutScatter(
  { series, labels, unit }: ChartProps,
  hidden: ReadonlySet<number>,
  space: Space,
): Drawing {
  const numbers = series.every(({ x }) => x) ? [] : labels.map((label) => parseQuantity(label));
  const places = numbers.every(Number.isFinite) ? numbers : labels.map((_, index) => index + 1);
  const points = series.flatMap(({ name, data, x = places }, colour) =>
    hidden.has(colour)
      ? []
      : data.flatMap((up, index) => (up === null || x[index] == null ? [] : { colour, name, across: x[index], up })),
  );
  points.sort((a, b) => a.across - b.across);

  const height = heightFor(space);
  const plotHeight = height - space.fontSize * 3;
  const left = valueAxis('left', extentOf(points.map(({ up }) => up)), unit, plotHeight, space);
  const bottom = valueAxis(
    'bottom',
    extentOf(points.map(({ across }) => across)),
    '',
    space.width - left.widest,
    space,
  );
  const x = Math.max(left.widest + GAP, bottom.widest / 2) + 1;
  const plot = {
    x,
    y: space.fontSize * 0.75,
    width: Math.max(1, space.width - x - Math.max(bottom.widest / 2 + 1, 5)),
    height: plotHeight,
  };
  const dots = points.map(({ across, up }) => ({ x: bottom.positionOf(across, plot), y: left.positionOf(up, plot) }));
  const axes = [left.draw(plot), bottom.draw(plot)];

  return {
    height,
    rules: axes.flatMap(({ rules }) => rules),
    labels: axes.flatMap((axis) => axis.labels),
    marks: series.map((_, colour) => ({
      colour,
      dots: dots.filter((_dot, index) => points[index]!.colour === colour),
    })),
    count: points.length,
    nearest(pointer) {
      const distance = (index: number): number => Math.hypot(dots[index]!.x - pointer.x, dots[index]!.y - pointer.y);
      return dots.reduce((best, _, index) => (distance(index) < distance(best) ? index : best), 0);
    },
    readingAt(index) {
      const { colour, name, across, up } = points[index]!;
      const value = `${formatValue(across)}; ${formatValue(up, unit)}`;
      return { ...dots[index]!, title: '', rows: [{ colour, name, value, dot: dots[index] }] };
    },
  };
}
