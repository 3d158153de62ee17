// Bar, line and area charts.
import type { ChartProps } from './types.js';
import { sidewaysFrame, uprightFrame } from './category-frame.js';
import { pathOf, type Box, type Drawing, type Mark, type Point, type Space } from './drawing.js';
import { formatValue } from './format.js';
import { extentOf } from './scale.js';

/** Where a value starts and ends on the value axis. `null` is a gap. */
type Span = [from: number, to: number] | null;

/** Lines with more points than this show only their lone ones as dots. */
const MAX_DOTTED = 24;

/** Stacks grow from zero, upwards for positive values and downwards for negative ones. */
function spansOf(rows: (number | null)[][], count: number, stacked: boolean): Span[][] {
  const tops = [new Array<number>(count).fill(0), new Array<number>(count).fill(0)];
  return rows.map((data) =>
    data.map((value, index) => {
      if (value === null) return null;
      const side = tops[value < 0 ? 1 : 0]!;
      const from = side[index]!;
      const to = Math.max(-Number.MAX_VALUE, Math.min(from + value, Number.MAX_VALUE));
      if (stacked) side[index] = to;
      return [from, to];
    }),
  );
}

/** The stretches of indices between gaps. */
function runsOf(spans: Span[]): number[][] {
  const runs: number[][] = [];
  spans.forEach((span, index) => {
    if (span && spans[index - 1]) runs.at(-1)!.push(index);
    else if (span) runs.push([index]);
  });
  return runs;
}

export function layOutCategories(chart: ChartProps, hidden: ReadonlySet<number>, space: Space): Drawing {
  const { type, labels: categories, unit } = chart;
  const shown = chart.series
    .map((series, colour) => ({ ...series, colour }))
    .filter(({ colour }) => !hidden.has(colour));
  const isBar = type === 'bar';
  const sideways = isBar && chart.horizontal;
  const stacked = chart.stacked && type !== 'line';
  const spans = spansOf(
    shown.map(({ data }) => data),
    categories.length,
    stacked,
  );
  const [min, max] = extentOf(spans.flat().map((span) => span && span[1]));
  // A bar's length and an area's size mean something only from zero. A line far from zero is read by its slope.
  const fromZero = type !== 'line' || (min > 0 && min < max / 2);
  const extent: [number, number] = fromZero ? [Math.min(min, 0), Math.max(max, 0)] : [min, max];
  const lanes = stacked ? 1 : Math.max(1, shown.length);
  const frame = (sideways ? sidewaysFrame : uprightFrame)(
    { categories, extent, unit, barsPerCategory: isBar ? lanes : 0 },
    space,
  );
  const { plot, band, firstCentre, positionOf } = frame;

  const centreOf = (index: number): number => firstCentre + index * band;
  const pointOf = (index: number, value: number): Point => ({ x: centreOf(index), y: positionOf(value) });
  const boxOf = (start: number, size: number, from: number, to: number): Box => {
    const [near, length] = [Math.min(from, to), Math.abs(to - from)];
    return sideways
      ? { x: near, y: start, width: length, height: size }
      : { x: start, y: near, width: size, height: length };
  };

  function bars(series: Span[], lane: number): Box[] {
    const pitch = Math.min((band * (band > 4 ? 0.72 : 1)) / lanes, space.fontSize * 5);
    const size = Math.max(pitch - (lanes > 1 && pitch > 6 ? 2 : 0), 0.5);
    const offset = (lane + 0.5 - lanes / 2) * pitch - size / 2;
    return series.flatMap((span, index) =>
      span ? boxOf(centreOf(index) + offset, size, positionOf(span[0]), positionOf(span[1])) : [],
    );
  }

  function curve(series: Span[]): Omit<Mark, 'colour'> {
    const runs = runsOf(series);
    const edge = (run: number[], end: 0 | 1): Point[] => run.map((index) => pointOf(index, series[index]![end]));
    return {
      line: runs.map((run) => pathOf(edge(run, 1))).join(''),
      area:
        type === 'area'
          ? runs.map((run) => `${pathOf(edge(run, 1).concat(edge(run, 0).reverse()))}Z`).join('')
          : undefined,
      dots: runs.flatMap((run) =>
        run.length === 1 || (type === 'line' && categories.length <= MAX_DOTTED) ? edge(run, 1) : [],
      ),
    };
  }

  return {
    ...frame,
    marks: shown.map(({ colour }, at) => ({
      colour,
      ...(isBar ? { bars: bars(spans[at]!, stacked ? 0 : at) } : curve(spans[at]!)),
    })),
    count: categories.length,
    nearest: ({ x, y }) =>
      Math.min(Math.max(Math.round(((sideways ? y : x) - firstCentre) / band), 0), categories.length - 1),
    readingAt(index) {
      const size = isBar ? Math.max(band, 1) : 1;
      const [from, to] = sideways ? [plot.x, plot.x + plot.width] : [plot.y, plot.y + plot.height];
      const rows = shown.map(({ colour, name, data }, at) => {
        const span = spans[at]![index];
        return {
          colour,
          name,
          value: span ? formatValue(data[index]!, unit) : '–',
          dot: span && !isBar ? pointOf(index, span[1]) : undefined,
        };
      });
      const place = sideways
        ? { x: plot.x + plot.width * 0.6, y: centreOf(index) }
        : { x: centreOf(index), y: plot.y + plot.height / 3 };
      return { ...place, title: categories[index]!, rows, band: boxOf(centreOf(index) - size / 2, size, from, to) };
    },
  };
}
