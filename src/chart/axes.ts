// Axes whose labels never overlap: ticks are made fewer, and categories slanted, shortened or thinned.
import type { Box, Drawing, Label, Space } from './drawing.js';
import { formatTicks, shorten } from './format.js';
import { roundScale } from './scale.js';

export interface ValueAxis {
  /** The width of its widest label. */
  widest: number;
  positionOf(value: number, plot: Box): number;
  draw(plot: Box): Pick<Drawing, 'rules' | 'labels'>;
}

export const GAP = 8;

export function valueAxis(
  side: 'left' | 'bottom',
  [min, max]: [number, number],
  unit: string,
  length: number,
  space: Space,
): ValueAxis {
  const { measure, fontSize } = space;
  let scale, texts: string[], widest;
  for (let count = side === 'left' ? 6 : 8; ; count--) {
    scale = roundScale(min, max, count);
    texts = formatTicks(scale.ticks, unit);
    widest = Math.max(...texts.map(measure));
    if (count === 2 || (texts.length - 1) * (side === 'left' ? fontSize * 2.3 : widest + GAP * 1.5) + widest * Number(side !== 'left') <= length) break;
  }
  const { ticks, fractionOf } = scale;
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
              : { text, x: at, y: bottom + fontSize * 1.2, anchor: 'middle' };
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
  /** The room that each label has along the axis, and for its text. */
  pitch: number;
  room: number;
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
