// Bar, line and area charts.
import { itemAt } from '../item-at.js';
import { sidewaysFrame, uprightFrame } from './category-frame.js';
import { barsOf, boxOf, centreOf, curveOf, pointOf, type Span } from './category-marks.js';
import { clamp, type Drawing, type Mark, type Point, type Reading, type Space } from './drawing.js';
import { formatValue } from './format.js';
import { extentOf, type Extent } from './scale.js';
import type { ChartProps } from './types.js';

interface ShownSeries {
  name: string;
  colour: number;
  /** One for each value. `null` is a gap. */
  spans: (Span | null)[];
}

/** A line with more points than this gets a dot only where a point stands alone between gaps. */
const MAX_DOTTED = 24;

const isStacked = ({ stacked, type }: ChartProps): boolean => stacked && type !== 'line';

/** The series that are switched on. Stacks grow from zero, upwards for positive values and downwards for negative ones. */
function shownSeriesOf(chart: ChartProps, hidden: ReadonlySet<number>): ShownSeries[] {
  const stacked = isStacked(chart);
  const tops = chart.labels.map(() => 0);
  const bottoms = chart.labels.map(() => 0);

  function spanOf(value: number | null, category: number): Span | null {
    if (value === null) return null;
    const ends = value < 0 ? bottoms : tops;
    const from = itemAt(ends, category);
    // A stack of huge values must not reach infinity.
    const to = clamp(from + value, -Number.MAX_VALUE, Number.MAX_VALUE);
    if (stacked) ends[category] = to;
    return { value, from, to };
  }

  return chart.series.flatMap(({ name, data }, colour) =>
    hidden.has(colour) ? [] : { name, colour, spans: data.map(spanOf) },
  );
}

/** A bar's length and an area's size mean something only from zero. A line far from zero is read by its slope. */
function valueExtentOf({ type }: ChartProps, shown: ShownSeries[]): Extent {
  const ends: number[] = [];
  for (const { spans } of shown) {
    for (const span of spans) if (span) ends.push(span.to);
  }
  const [min, max] = extentOf(ends);
  const comesNearZero = min > 0 && min < max / 2;
  return type !== 'line' || comesNearZero ? [Math.min(min, 0), Math.max(max, 0)] : [min, max];
}

export function layOutCategories(chart: ChartProps, hidden: ReadonlySet<number>, space: Space): Drawing {
  const { type, labels: categories, unit } = chart;
  const isBar = type === 'bar';
  const shown = shownSeriesOf(chart, hidden);
  // The bars of one category stand side by side, each in a lane, unless they are stacked.
  const lanes = isStacked(chart) ? 1 : Math.max(1, shown.length);
  const input = { categories, extent: valueExtentOf(chart, shown), unit, barsPerCategory: isBar ? lanes : 0 };
  const frame = isBar && chart.horizontal ? sidewaysFrame(input, space) : uprightFrame(input, space);
  const { plot, band, isSideways } = frame;

  function markOf({ colour, spans }: ShownSeries, index: number): Mark {
    if (isBar) return { colour, bars: barsOf(frame, spans, { lane: isStacked(chart) ? 0 : index, lanes }, space) };
    const isDotted = type === 'line' && categories.length <= MAX_DOTTED;
    return { colour, ...curveOf(frame, spans, { isFilled: type === 'area', isDotted }) };
  }

  function nearest({ x, y }: Point): number {
    const position = isSideways ? y : x;
    return clamp(Math.round((position - frame.firstCentre) / band), 0, categories.length - 1);
  }

  function readingAt(category: number): Reading {
    const rows = shown.map(({ colour, name, spans }) => {
      const span = spans[category];
      const dot = span && !isBar ? pointOf(frame, category, span.to) : undefined;
      return { colour, name, value: span ? formatValue(span.value, unit, space.locale) : '–', dot };
    });
    const centre = centreOf(frame, category);
    const place = isSideways ? { x: plot.x + plot.width * 0.6, y: centre } : { x: centre, y: plot.y + plot.height / 3 };
    // Bars are highlighted by their whole band, and lines by a hairline.
    const thickness = isBar ? Math.max(band, 1) : 1;
    const [from, to] = isSideways ? [plot.x, plot.x + plot.width] : [plot.y, plot.y + plot.height];
    const highlight = boxOf(frame, { start: centre - thickness / 2, thickness, from, to });
    return { ...place, title: itemAt(categories, category), rows, band: highlight };
  }

  const { height, rules, labels } = frame;
  return { height, rules, labels, marks: shown.map(markOf), count: categories.length, nearest, readingAt };
}
