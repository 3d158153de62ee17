// The plot area and axes of a chart that has categories along one side and values along the other.
import { categoryLabels, GAP, valueAxis, widestOf } from './axes.js';
import { heightFor, type Box, type Drawing, type Label, type Space } from './drawing.js';

export interface CategoryFrame extends Pick<Drawing, 'height' | 'rules' | 'labels'> {
  plot: Box;
  /** Pixels from one category to the next, and where the first one's middle lies. */
  band: number;
  firstCentre: number;
  positionOf(value: number): number;
}

export interface FrameInput {
  categories: string[];
  extent: [number, number];
  unit: string;
  /** Zero for lines and areas. */
  barsPerCategory: number;
}

const MAX_SLANTED = 40;

export function uprightFrame({ categories, extent, unit, barsPerCategory }: FrameInput, space: Space): CategoryFrame {
  const { width, fontSize } = space;
  const count = categories.length;
  const axis = valueAxis('left', extent, unit, heightFor(space) - fontSize * 3, space);
  const widest = widestOf(categories, space);
  // Bars need every label more than a line does, so theirs slant before any is left out.
  const slanted =
    barsPerCategory > 0 &&
    count <= MAX_SLANTED &&
    widest > fontSize * 2.5 &&
    (widest + GAP) * count > width - axis.widest - GAP;
  const levelRoom = Math.max(fontSize * 7, (width - axis.widest - GAP) / count - GAP);
  const room = Math.min(widest, slanted ? fontSize * 8 : levelRoom);

  // Half a label may hang over each end of the plot, and a slanted one hangs to the left.
  const reach = slanted ? room * Math.SQRT1_2 : room / 2;
  const overhang = Math.max(0, reach + 2 - (width - axis.widest - GAP - reach * 2) / count / 2);
  const x = Math.max(axis.widest + GAP + 1, slanted || room + GAP > width / count ? overhang : 0);
  const right = slanted ? GAP : room + GAP > (width - x) / count ? overhang : 1;
  const height = heightFor(space) + (slanted ? Math.ceil(reach) : 0);
  const plot = {
    x,
    y: fontSize * 0.75,
    width: Math.max(1, width - x - right),
    height: heightFor(space) - fontSize * 3,
  };
  const band = plot.width / count;
  const place = (index: number, text: string): Label => ({
    text,
    x: plot.x + band * (index + 0.5),
    y: plot.y + plot.height + fontSize * (slanted ? 0.9 : 1.2),
    anchor: slanted ? 'end' : 'middle',
    slanted,
  });
  const pitch = slanted ? fontSize * 1.9 : room + (room + GAP <= band ? 0 : GAP * 2);
  const { rules, labels } = axis.draw(plot);
  labels.push(...categoryLabels(categories, { pitch, room, band, place }, space));
  return {
    height,
    rules,
    labels,
    plot,
    band,
    firstCentre: plot.x + band / 2,
    positionOf: (value) => axis.positionOf(value, plot),
  };
}

export function sidewaysFrame({ categories, extent, unit, barsPerCategory }: FrameInput, space: Space): CategoryFrame {
  const { width, fontSize } = space;
  const room = Math.min(widestOf(categories, space), width * 0.36);
  const axis = valueAxis('bottom', extent, unit, width - room - GAP, space);
  const x = Math.max(room + GAP, axis.widest / 2) + 1;
  const length = Math.min(categories.length * fontSize * (1.3 + barsPerCategory * 1.2), fontSize * 60);
  const plot = { x, y: 1, width: Math.max(1, width - x - axis.widest / 2 - 1), height: length };
  const band = length / categories.length;
  const place = (index: number, text: string): Label => ({
    text,
    x: x - GAP,
    y: plot.y + band * (index + 0.5),
    anchor: 'end',
  });
  const { rules, labels } = axis.draw(plot);
  // The first label needs half a line above its middle.
  const names = categoryLabels(categories, { pitch: fontSize * 1.5, room, band, place }, space);
  labels.push(...names.filter(({ y }) => y >= fontSize * 0.6 && y <= length - fontSize * 0.2));
  const height = Math.ceil(length + fontSize * 2.2);
  return {
    height,
    rules,
    labels,
    plot,
    band,
    firstCentre: plot.y + band / 2,
    positionOf: (value) => axis.positionOf(value, plot),
  };
}
