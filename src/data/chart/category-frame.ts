// The plot area and axes of a chart that has categories along one side and values along the other.
import { categoryLabels, GAP, LABEL_DROP_EMS, valueAxis, widestOf } from './axes.js';
import { heightFor, verticalBoundsFor, type Box, type Drawing, type Label, type Space } from './drawing.js';
import type { Extent } from './scale.js';

export interface CategoryFrame extends Pick<Drawing, 'height' | 'rules' | 'labels'> {
  plot: Box;
  /** Whether the categories go down the left side, rather than along the bottom. */
  isSideways: boolean;
  /** The pixels from one category to the next. */
  band: number;
  /** Where the middle of the first category lies. */
  firstCentre: number;
  positionOf(value: number): number;
}

export interface FrameInput {
  categories: string[];
  extent: Extent;
  unit: string;
  /** Zero for lines and areas. */
  barsPerCategory: number;
}

/** With more categories than this, labels are left out rather than slanted. */
const MAX_SLANTED = 40;
/** In ems: labels slant only if one is wider than `from`, are cut at `room`, and stand `pitch` apart. */
const SLANTED_EMS = { from: 2.5, room: 8, pitch: 1.9, drop: 0.9 };
/** A level label is not cut shorter than this. Its neighbours are left out instead. */
const MIN_LEVEL_ROOM_EMS = 7;
/** In ems: the height that each category and each of its bars add, and what the plot and its axis may take. */
const SIDEWAYS_EMS = { category: 1.3, bar: 1.2, maxPlot: 60, axis: 2.2, labelPitch: 1.5 };
/** The share of the width that the labels of a sideways chart may take. */
const MAX_LABEL_SHARE = 0.36;

/** Categories along the bottom, and values up the left side. */
export function uprightFrame({ categories, extent, unit, barsPerCategory }: FrameInput, space: Space): CategoryFrame {
  const { width, fontSize } = space;
  const count = categories.length;
  const vertical = verticalBoundsFor(space);
  const axis = valueAxis({ side: 'left', extent, unit, length: vertical.height }, space);
  const besideAxis = width - axis.widest - GAP;
  const widest = widestOf(categories, space);

  // Bars need every label more than a line does, so theirs slant before any is left out.
  const maySlant = barsPerCategory > 0 && count <= MAX_SLANTED && widest > fontSize * SLANTED_EMS.from;
  const slanted = maySlant && (widest + GAP) * count > besideAxis;
  const levelRoom = Math.max(fontSize * MIN_LEVEL_ROOM_EMS, besideAxis / count - GAP);
  const room = Math.min(widest, slanted ? fontSize * SLANTED_EMS.room : levelRoom);

  // A label wider than its band hangs over the end of the plot, so the plot makes way. A level one reaches
  // half its width to each side. One slanted by 45° reaches only to the left, and as far down.
  const reach = slanted ? room * Math.SQRT1_2 : room / 2;
  const halfBand = (besideAxis - reach * 2) / count / 2;
  const overhang = Math.max(0, reach + 2 - halfBand);
  const overflowsBand = (plotWidth: number): boolean => room + GAP > plotWidth / count;
  const left = Math.max(axis.widest + GAP + 1, slanted || overflowsBand(width) ? overhang : 0);
  const levelRight = overflowsBand(width - left) ? overhang : 1;
  const right = slanted ? GAP : levelRight;

  // Slanted labels make the chart taller or, where its height is given, the plot lower.
  const labelDepth = slanted ? Math.ceil(reach) : 0;
  const height = space.height ?? heightFor(space) + labelDepth;
  const plotHeight = space.height ? Math.max(1, vertical.height - labelDepth) : vertical.height;
  const plot = { x: left, y: vertical.y, width: Math.max(1, width - left - right), height: plotHeight };
  const band = plot.width / count;
  const place = (index: number, text: string): Label => ({
    text,
    x: plot.x + band * (index + 0.5),
    y: plot.y + plot.height + fontSize * (slanted ? SLANTED_EMS.drop : LABEL_DROP_EMS),
    anchor: slanted ? 'end' : 'middle',
    slanted,
  });
  const levelPitch = overflowsBand(plot.width) ? room + GAP * 2 : room;
  const pitch = slanted ? fontSize * SLANTED_EMS.pitch : levelPitch;
  const { rules, labels } = axis.draw(plot);
  return {
    height,
    rules,
    labels: [...labels, ...categoryLabels(categories, { pitch, room, band, place }, space)],
    plot,
    isSideways: false,
    band,
    firstCentre: plot.x + band / 2,
    positionOf: (value) => axis.positionOf(value, plot),
  };
}

/** Categories down the left side, and values along the bottom. It grows taller with the number of bars. */
export function sidewaysFrame({ categories, extent, unit, barsPerCategory }: FrameInput, space: Space): CategoryFrame {
  const { width, fontSize } = space;
  const room = Math.min(widestOf(categories, space), width * MAX_LABEL_SHARE);
  const axis = valueAxis({ side: 'bottom', extent, unit, length: width - room - GAP }, space);
  const left = Math.max(room + GAP, axis.widest / 2) + 1;
  const bandEms = SIDEWAYS_EMS.category + barsPerCategory * SIDEWAYS_EMS.bar;
  const axisHeight = fontSize * SIDEWAYS_EMS.axis;
  const naturalHeight = Math.min(categories.length * fontSize * bandEms, fontSize * SIDEWAYS_EMS.maxPlot);
  const plotHeight = space.height ? space.height - axisHeight : naturalHeight;
  const plot = { x: left, y: 1, width: Math.max(1, width - left - axis.widest / 2 - 1), height: plotHeight };
  const band = plotHeight / categories.length;
  const place = (index: number, text: string): Label => ({
    text,
    x: left - GAP,
    y: plot.y + band * (index + 0.5),
    anchor: 'end',
  });
  const names = categoryLabels(categories, { pitch: fontSize * SIDEWAYS_EMS.labelPitch, room, band, place }, space);
  // Where the bands are thin, the first label would be cut off at the top, and the last would touch the axis.
  const fitsPlot = ({ y }: Label): boolean => y >= fontSize * 0.6 && y <= plotHeight - fontSize * 0.2;
  const { rules, labels } = axis.draw(plot);
  return {
    height: space.height ?? Math.ceil(plotHeight + axisHeight),
    rules,
    labels: [...labels, ...names.filter(fitsPlot)],
    plot,
    isSideways: true,
    band,
    firstCentre: plot.y + band / 2,
    positionOf: (value) => axis.positionOf(value, plot),
  };
}
