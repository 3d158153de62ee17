// Scatter charts, which have a value axis on both sides.
import { itemAt } from '../item-at.js';
import { parseQuantity } from '../quantity.js';
import { GAP, valueAxis } from './axes.js';
import { heightFor, indexOfNearest, verticalBoundsFor, type Drawing, type Point, type Space } from './drawing.js';
import { formatValue } from './format.js';
import { extentOf } from './scale.js';
import type { ChartProps } from './types.js';

/** Its `x` and `y` are values, not pixels. */
interface DataPoint extends Point {
  colour: number;
  name: string;
}

/** The pixels that a dot on the right edge of the plot needs. */
const DOT_MARGIN = 5;

/** The `x` of a series that has none: the labels if they are all numbers, or else 1, 2, 3 and so on. */
function defaultXValues({ series, labels }: ChartProps): number[] {
  if (series.every(({ x }) => x)) return [];
  const numbers = labels.map((label) => parseQuantity(label));
  return numbers.every(Number.isFinite) ? numbers : labels.map((_, index) => index + 1);
}

/** The points of the series that are switched on, from left to right, which is how the keyboard visits them. */
function dataPointsOf(chart: ChartProps, hidden: ReadonlySet<number>): DataPoint[] {
  const defaults = defaultXValues(chart);
  const points = chart.series.flatMap(({ name, data, x: xValues = defaults }, colour) => {
    if (hidden.has(colour)) return [];
    return data.flatMap((y, index) => {
      const x = xValues[index];
      return x == null || y === null ? [] : { colour, name, x, y };
    });
  });
  return points.sort((a, b) => a.x - b.x);
}

export function layOutScatter(chart: ChartProps, hidden: ReadonlySet<number>, space: Space): Drawing {
  const { series, unit } = chart;
  const points = dataPointsOf(chart, hidden);
  const vertical = verticalBoundsFor(space);
  const xExtent = extentOf(points.map(({ x }) => x));
  const yExtent = extentOf(points.map(({ y }) => y));
  const yAxis = valueAxis({ side: 'left', extent: yExtent, unit, length: vertical.height }, space);
  const xAxis = valueAxis({ side: 'bottom', extent: xExtent, unit: '', length: space.width - yAxis.widest }, space);

  // Half of the first and of the last label of the bottom axis hang over the ends of the plot.
  const left = Math.max(yAxis.widest + GAP, xAxis.widest / 2) + 1;
  const right = Math.max(xAxis.widest / 2 + 1, DOT_MARGIN);
  const plot = { ...vertical, x: left, width: Math.max(1, space.width - left - right) };
  const dots = points.map(({ x, y }) => ({ x: xAxis.positionOf(x, plot), y: yAxis.positionOf(y, plot) }));
  const axes = [yAxis.draw(plot), xAxis.draw(plot)];
  const marks = series.map((_, colour): { colour: number; dots: Point[] } => ({ colour, dots: [] }));
  points.forEach(({ colour }, index) => itemAt(marks, colour).dots.push(itemAt(dots, index)));

  return {
    height: heightFor(space),
    rules: axes.flatMap(({ rules }) => rules),
    labels: axes.flatMap(({ labels }) => labels),
    marks,
    count: points.length,
    nearest: (pointer) => indexOfNearest(dots, pointer),
    readingAt(index) {
      const { colour, name, x, y } = itemAt(points, index);
      const dot = itemAt(dots, index);
      const value = `${formatValue(x, '', space.locale)}; ${formatValue(y, unit, space.locale)}`;
      return { ...dot, title: '', rows: [{ colour, name, value, dot }] };
    },
  };
}
