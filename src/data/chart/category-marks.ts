// The bars, lines and areas of one series, placed within a frame.
import type { CategoryFrame } from './category-frame.js';
import { pathOf, type Box, type Mark, type Point, type Space } from './drawing.js';

/** A value, and where it starts and ends on the value axis. Only in a stack does it start anywhere but at zero. */
export interface Span {
  value: number;
  from: number;
  to: number;
}

/** In pixels: `start` and `thickness` along the category axis, and `from` and `to` along the value axis. */
interface Strip {
  start: number;
  thickness: number;
  from: number;
  to: number;
}

/** The outline of neighbouring values with no gap between them. `base` is the lower edge of their area. */
interface Segment {
  top: Point[];
  base: Point[];
}

/** The share of a category's band that its bars fill. */
const BAND_FILL = 0.72;
const MAX_LANE_EMS = 5;
const BAR_GAP = 2;
const MIN_BAR_THICKNESS = 0.5;
/** Bands and lanes of at most these many pixels have no room to spare for a gap. */
const CROWDED_BAND = 4;
const CROWDED_LANE = 6;

export const centreOf = ({ firstCentre, band }: CategoryFrame, category: number): number =>
  firstCentre + category * band;

export const pointOf = (frame: CategoryFrame, category: number, value: number): Point => ({
  x: centreOf(frame, category),
  y: frame.positionOf(value),
});

export function boxOf({ isSideways }: CategoryFrame, { start, thickness, from, to }: Strip): Box {
  const near = Math.min(from, to);
  const length = Math.abs(to - from);
  return isSideways
    ? { x: near, y: start, width: length, height: thickness }
    : { x: start, y: near, width: thickness, height: length };
}

/** A bar for each span, in one of the `lanes` that share a category's band. */
export function barsOf(
  frame: CategoryFrame,
  spans: (Span | null)[],
  { lane, lanes }: { lane: number; lanes: number },
  { fontSize }: Space,
): Box[] {
  const { band, positionOf } = frame;
  const filled = band > CROWDED_BAND ? band * BAND_FILL : band;
  const laneWidth = Math.min(filled / lanes, fontSize * MAX_LANE_EMS);
  const gap = lanes > 1 && laneWidth > CROWDED_LANE ? BAR_GAP : 0;
  const thickness = Math.max(laneWidth - gap, MIN_BAR_THICKNESS);
  const offset = (lane + 0.5 - lanes / 2) * laneWidth - thickness / 2;
  return spans.flatMap((span, category) => {
    if (!span) return [];
    const start = centreOf(frame, category) + offset;
    return boxOf(frame, { start, thickness, from: positionOf(span.from), to: positionOf(span.to) });
  });
}

function segmentsOf(frame: CategoryFrame, spans: (Span | null)[], { isFilled }: { isFilled: boolean }): Segment[] {
  const segments: Segment[] = [];
  let segment: Segment | undefined;
  spans.forEach((span, category) => {
    if (!span) {
      segment = undefined;
      return;
    }
    if (!segment) {
      segment = { top: [], base: [] };
      segments.push(segment);
    }
    segment.top.push(pointOf(frame, category, span.to));
    if (isFilled) segment.base.push(pointOf(frame, category, span.from));
  });
  return segments;
}

const areaPathOf = ({ top, base }: Segment): string => `${pathOf(top.concat(base.toReversed()))}Z`;

/** A line that breaks at each gap. A point alone between gaps makes no line, so it always gets a dot. */
export function curveOf(
  frame: CategoryFrame,
  spans: (Span | null)[],
  { isFilled, isDotted }: { isFilled: boolean; isDotted: boolean },
): Pick<Mark, 'line' | 'area' | 'dots'> {
  const segments = segmentsOf(frame, spans, { isFilled });
  return {
    line: segments.map(({ top }) => pathOf(top)).join(''),
    area: isFilled ? segments.map(areaPathOf).join('') : undefined,
    dots: segments.flatMap(({ top }) => (isDotted || top.length === 1 ? top : [])),
  };
}
