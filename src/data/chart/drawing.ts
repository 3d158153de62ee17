// What a chart's layout produces: plain geometry in pixels, for any renderer to draw.
import type { Measure } from './format.js';

export interface Space {
  width: number;
  fontSize: number;
  measure: Measure;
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
  /** The stretch of the plot that it speaks of. */
  band?: Box;
}

export interface Drawing {
  height: number;
  rules: { from: Point; to: Point; isZero: boolean }[];
  labels: Label[];
  marks: Mark[];
  /** The places that the pointer and the keyboard can read, in order. */
  count: number;
  readingAt(index: number): Reading;
  /** The place at a point, or -1 where there is nothing to read. */
  nearest(point: Point): number;
}

export const pathOf = (points: readonly Point[]): string =>
  `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;

export const heightFor = ({ width, fontSize }: Space): number =>
  Math.round(Math.min(Math.max(width * 0.45, fontSize * 17), fontSize * 23));
