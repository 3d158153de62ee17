// Axes whose labels never overlap: ticks are made fewer, and categories slanted, shortened or thinned.
import type { Box, Drawing, Label, Space } from './drawing.js';
import { formatTicks, shorten } from './format.js';
import { roundScale, type Scale } from './scale.js';

export interface ValueAxis {
  /** The width of its widest label. */
  widest: number;
  positionOf(value: number, plot: Box): number;
  draw(plot: Box): Pick<Drawing, 'rules' | 'labels'>;
}

export const GAP = 8;

type Side = 'left' | 'bottom';

/** The finest scale whose labels fit along `length`. */
function fittingScale(
  side: Side,
  [min, max]: [number, number],
  unit: string,
  length: number,
  { measure, fontSize }: Space,
): Scale & { texts: string[]; widest: number } {
  for (let count = side === 'left' ? 6 : 8; ; count--) {
    const scale = roundScale(min, max, count);
    const texts = formatTicks(scale.ticks, unit);
    const widest = Math.max(...texts.map(measure));
    const gaps = texts.length - 1;
    const needed = side === 'left' ? gaps * fontSize * 2.3 : gaps * (widest + GAP * 1.5) + widest;
    if (needed <= length || count === 2) return { ...scale, texts, widest };
  }
}

export function valueAxis(side: Side, extent: [number, number], unit: string, length: number, space: Space): ValueAxis {
  const { ticks, fractionOf, texts, widest } = fittingScale(side, extent, unit, length, space);
  const positionOf: ValueAxis['positionOf'] = (value, plot) =>
    side === 'left' ? plot.y + plot.height * (1 - fractionOf(value)) : plot.x + plot.width * fractionOf(value);
  return {
    widest,
    positionOf,
    draw(plot) {
      const [right, bottom] = [plot.x + plot.width, plot.y + plot.height];
      const every = side === 'left' ? 1 : Math.ceil(((widest + GAP) * (ticks.length - 1)) / plot.width);
      const places = ticks.map((tick) => positionOf(tick, plot));
      return {
        rules: places.map((at, index) => ({
          from: side === 'left' ? { x: plot.x, y: at } : { x: at, y: plot.y },
          to: side === 'left' ? { x: right, y: at } : { x: at, y: bottom },
          isZero: ticks[index] === 0,
        })),
        labels: places
          .map((at, index): Label => {
            const text = texts[index]!;
            return side === 'left'
              ? { text, x: plot.x - GAP, y: at, anchor: 'end' }
              : { text, x: at, y: bottom + space.fontSize * 1.2, anchor: 'middle' };
          })
          .filter((_, index) => index % every === 0),
      };
    },
  };
}

/** Measuring thousands of labels would cost more than drawing them, and the longest by count are nearly the widest. */
export function widestOf(texts: readonly string[], { measure }: Space): number {
  const longest = texts.length > 60 ? texts.toSorted((a, b) => b.length - a.length).slice(0, 20) : texts;
  return Math.max(0, ...longest.map(measure));
}

interface CategoryLabels {
  /** The least distance from one label to the next. */
  pitch: number;
  /** The most that a label's text may measure. */
  room: number;
  /** The distance from one category to the next. */
  band: number;
  place(index: number, text: string): Label;
}

/** As many of `texts` as fit, evenly spaced. */
export function categoryLabels(
  texts: readonly string[],
  { pitch, room, band, place }: CategoryLabels,
  space: Space,
): Label[] {
  const least = Math.max(1, Math.ceil(pitch / band - 1e-9));
  const unit = 10 ** Math.floor(Math.log10(least));
  const every = Math.ceil(least / unit) * unit;
  const labels: Label[] = [];
  for (let index = 0; index < texts.length; index += every)
    labels.push(place(index, shorten(texts[index]!, room, space.measure)));
  return labels;
}
