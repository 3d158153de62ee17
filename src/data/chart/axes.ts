// Axes whose labels never overlap: ticks are made fewer, and categories are shortened or left out.
import { itemAt } from '../item-at.js';
import type { Box, Drawing, Label, Rule, Space } from './drawing.js';
import { formatTicks, shorten } from './format.js';
import { EPSILON, roundScale, type Extent, type Scale } from './scale.js';

interface AxisInput {
  side: 'left' | 'bottom';
  extent: Extent;
  unit: string;
  /** About how many pixels the axis will span. The exact plot depends on the width of its labels. */
  length: number;
}

export interface ValueAxis {
  /** The width of its widest label. */
  widest: number;
  positionOf(value: number, plot: Box): number;
  draw(plot: Box): Pick<Drawing, 'rules' | 'labels'>;
}

/** The pixels between a label and whatever stands beside it. */
export const GAP = 8;
/** How far below the plot the middle of a label lies. */
export const LABEL_DROP_EMS = 1.2;

/** How many intervals between ticks are tried first, and how few are settled for. */
const MAX_INTERVALS = { left: 6, bottom: 8 };
const MIN_INTERVALS = 2;
/** The least distance between two labels of the left axis. */
const TICK_PITCH_EMS = 2.3;
/** Of more labels than this, only the longest few are measured. */
const MAX_MEASURED = 60;
const LONGEST_FEW = 20;

/** The finest scale whose labels fit along the axis. */
function fittingScale(
  { side, extent: [min, max], unit, length }: AxisInput,
  { measure, fontSize, locale }: Space,
): Scale & { texts: string[]; widest: number } {
  for (let intervals = MAX_INTERVALS[side]; ; intervals--) {
    const scale = roundScale(min, max, intervals);
    const texts = formatTicks(scale.ticks, unit, locale);
    const widest = Math.max(...texts.map(measure));
    const gaps = texts.length - 1;
    const needed = side === 'left' ? gaps * fontSize * TICK_PITCH_EMS : gaps * (widest + GAP * 1.5) + widest;
    if (needed <= length || intervals === MIN_INTERVALS) return { ...scale, texts, widest };
  }
}

export function valueAxis(input: AxisInput, space: Space): ValueAxis {
  const { ticks, fractionOf, texts, widest } = fittingScale(input, space);
  const isLeft = input.side === 'left';

  function positionOf(value: number, plot: Box): number {
    return isLeft ? plot.y + plot.height * (1 - fractionOf(value)) : plot.x + plot.width * fractionOf(value);
  }

  function ruleOf(tick: number, plot: Box): Rule {
    const at = positionOf(tick, plot);
    const isZero = tick === 0;
    return isLeft
      ? { from: { x: plot.x, y: at }, to: { x: plot.x + plot.width, y: at }, isZero }
      : { from: { x: at, y: plot.y }, to: { x: at, y: plot.y + plot.height }, isZero };
  }

  function labelOf(tick: number, text: string, plot: Box): Label {
    const at = positionOf(tick, plot);
    return isLeft
      ? { text, x: plot.x - GAP, y: at, anchor: 'end' }
      : { text, x: at, y: plot.y + plot.height + space.fontSize * LABEL_DROP_EMS, anchor: 'middle' };
  }

  return {
    widest,
    positionOf,
    draw(plot) {
      // On a very narrow plot even the coarsest scale has too many labels, so some are left out.
      const every = isLeft ? 1 : Math.ceil(((widest + GAP) * (ticks.length - 1)) / plot.width);
      const labels = ticks.map((tick, index) => labelOf(tick, itemAt(texts, index), plot));
      return {
        rules: ticks.map((tick) => ruleOf(tick, plot)),
        labels: labels.filter((_, index) => index % every === 0),
      };
    },
  };
}

/** Measuring thousands of labels would cost more than drawing them, and the longest are nearly always the widest. */
export function widestOf(texts: readonly string[], { measure }: Space): number {
  const measured =
    texts.length > MAX_MEASURED ? texts.toSorted((a, b) => b.length - a.length).slice(0, LONGEST_FEW) : texts;
  return Math.max(0, ...measured.map(measure));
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

/** Rounds up to one significant digit, so that every 40th label shows rather than every 37th. */
function roundUp(count: number): number {
  const power = 10 ** Math.floor(Math.log10(count));
  return Math.ceil(count / power) * power;
}

/** As many of `texts` as fit, evenly spaced. */
export function categoryLabels(
  texts: readonly string[],
  { pitch, room, band, place }: CategoryLabels,
  space: Space,
): Label[] {
  const every = roundUp(Math.max(1, Math.ceil(pitch / band - EPSILON)));
  const labels: Label[] = [];
  for (let index = 0; index < texts.length; index += every) {
    labels.push(place(index, shorten(itemAt(texts, index), room, space.measure)));
  }
  return labels;
}
