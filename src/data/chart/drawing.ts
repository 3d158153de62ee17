// What a chart's layout produces: plain geometry in pixels, for any renderer to draw.
import type { Measure } from './format.js';

/** The room that a chart has, and the size of its text. A length in ems is a multiple of `fontSize`. */
export interface Space {
  width: number;
  /** The height to fill. Without it, a chart takes the height that suits its width and its data. */
  height?: number;
  fontSize: number;
  measure: Measure;
  /** The locale of its numbers. By default it is the reader's. */
  locale?: string;
}

export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

export interface Label extends Point {
  text: string;
  anchor: 'middle' | 'end';
  slanted?: boolean;
  /** The figure in a donut's middle. */
  large?: boolean;
}

/** Everything in one colour. */
export interface Mark {
  /** Its place in the legend, or -1 for the ring of an empty pie. */
  colour: number;
  bars?: Box[];
  dots?: Point[];
  /** SVG path data. */
  line?: string;
  area?: string;
  slice?: string;
}

/** What a tooltip says, and where. */
export interface Reading extends Point {
  title: string;
  rows: { colour: number; name: string; value: string; dot?: Point }[];
  /** The stretch of the plot to highlight. */
  band?: Box;
}

/** A grid line across the plot, at one tick of an axis. */
export interface Rule {
  from: Point;
  to: Point;
  isZero: boolean;
}

export interface Drawing {
  height: number;
  rules: Rule[];
  labels: Label[];
  marks: Mark[];
  /** How many readings there are. The arrow keys visit them in order. */
  count: number;
  readingAt(index: number): Reading;
  /** The index of the reading nearest to a point, or -1 where there is nothing to read. */
  nearest(point: Point): number;
}

export const pathOf = (points: readonly Point[]): string =>
  `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;

export const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max);

/** The index of the first of `points` that lies nearest to `target`. */
export function indexOfNearest(points: readonly Point[], target: Point): number {
  let nearest = 0;
  let leastDistance = Infinity;
  points.forEach(({ x, y }, index) => {
    const distance = Math.hypot(x - target.x, y - target.y);
    if (distance < leastDistance) {
      nearest = index;
      leastDistance = distance;
    }
  });
  return nearest;
}

const HEIGHT_PER_WIDTH = 0.45;
/** The limits of a chart's height, the margin above its plot, and the margins above and below together. */
const HEIGHT_EMS = { min: 17, max: 23, topMargin: 0.75, margins: 3 };

/** The height of a chart whose values go up the left side. */
export const heightFor = ({ width, height, fontSize }: Space): number =>
  height ?? Math.round(clamp(width * HEIGHT_PER_WIDTH, fontSize * HEIGHT_EMS.min, fontSize * HEIGHT_EMS.max));

/** Where the plot of such a chart starts, and how tall it is. */
export const verticalBoundsFor = (space: Space): Pick<Box, 'y' | 'height'> => ({
  y: space.fontSize * HEIGHT_EMS.topMargin,
  height: heightFor(space) - space.fontSize * HEIGHT_EMS.margins,
});
