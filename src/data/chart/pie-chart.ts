// Pies and donuts. Several stand in a grid, each over the name of its series.
import { itemAt } from '../item-at.js';
import { indexOfNearest, type Drawing, type Label, type Mark, type Point, type Space } from './drawing.js';
import { formatShare, formatTotal, formatValue, shorten } from './format.js';
import { sharesOf, sumOf, type PieSet } from './pie-slices.js';
import { angleOf, pointAt, slicePath, type Ring } from './ring.js';
import type { ChartProps } from './types.js';

interface Slice {
  colour: number;
  value: number;
  share: number;
  /** The angles between which it lies. */
  from: number;
  to: number;
}

interface PlacedPie {
  ring: Ring;
  /** Empty for a pie that stands alone. */
  title: string;
  slices: Slice[];
  total: string;
}

/** The side of the square that holds one pie. */
const MIN_SIZE_EMS = 10;
const MAX_SIZE_EMS = 18;
/** The height of the row for a title under its pie, and how far down that row the title's middle lies. */
const CAPTION_EMS = { height: 2.4, drop: 0.8 };
/** The pixels between a pie and the edge of its square. */
const MARGIN = 4;
/** A donut's hole, as a share of its radius. */
const HOLE_SHARE = 0.62;
/** How wide a total may be, in radii of the hole. It is measured in small type, even where it is set large. */
const TOTAL_ROOM = { large: 0.95, small: 1.8 };

export const isRound = ({ type }: ChartProps): boolean => type === 'pie' || type === 'donut';

/** `count` pies in evenly filled, centred rows: as few as hold them or, in a given height, as make them largest. */
function gridOf(count: number, space: Space): { size: number; height: number; centres: Point[] } {
  const { width, fontSize } = space;
  const gap = count > 1 ? fontSize : 0;
  const caption = count > 1 ? fontSize * CAPTION_EMS.height : 0;
  const sizeIn = (rows: number): number => {
    const tallest = space.height ? space.height / rows - caption : fontSize * MAX_SIZE_EMS;
    return Math.min(width / Math.ceil(count / rows) - gap, tallest);
  };
  const maxColumns = Math.max(1, Math.floor(width / (fontSize * MIN_SIZE_EMS)));
  let rows = Math.ceil(count / maxColumns);
  if (space.height) {
    const sizes = Array.from({ length: count }, (_, index) => sizeIn(index + 1));
    rows = sizes.indexOf(sizes.reduce((largest, each) => Math.max(largest, each))) + 1;
  }
  const columns = Math.ceil(count / rows);
  const size = sizeIn(rows);
  const gridHeight = rows * (size + caption);
  const height = space.height ?? gridHeight;
  const centres = Array.from({ length: count }, (_, index) => ({
    x: width / 2 + ((index % columns) - (columns - 1) / 2) * (size + gap),
    y: (height - gridHeight) / 2 + Math.floor(index / columns) * (size + caption) + size / 2,
  }));
  return { size, height, centres };
}

function slicesOf(values: number[], hidden: ReadonlySet<number>): Slice[] {
  const slices: Slice[] = [];
  let from = 0;
  sharesOf(values, hidden).forEach((share, colour) => {
    if (!share) return;
    slices.push({ colour, value: itemAt(values, colour), share, from, to: from + share });
    from += share;
  });
  return slices;
}

function marksOf({ ring, slices }: PlacedPie): Mark[] {
  // With nothing to share out, an empty ring keeps the pie's place.
  if (!slices.length) return [{ colour: -1, slice: slicePath(ring, 0, 1) }];
  return slices.map(({ colour, from, to }) => ({ colour, slice: slicePath(ring, from, to) }));
}

/** The total in the middle of each donut, and the title under each pie. */
function labelsOf(pies: PlacedPie[], size: number, { measure, fontSize }: Space): Label[] {
  // Every total has the same size, so that none seems to matter more.
  const large = pies.every(({ ring, total }) => measure(total) <= ring.inner * TOTAL_ROOM.large);
  const labels: Label[] = [];
  for (const { ring, title, total } of pies) {
    const { centre, inner } = ring;
    if (inner) {
      labels.push({ ...centre, text: shorten(total, inner * TOTAL_ROOM.small, measure), anchor: 'middle', large });
    }
    if (title) {
      const y = centre.y + size / 2 + fontSize * CAPTION_EMS.drop;
      labels.push({ x: centre.x, y, text: shorten(title, size, measure), anchor: 'middle' });
    }
  }
  return labels;
}

export function layOutPies(
  { type, unit }: ChartProps,
  { sliceNames, pies }: PieSet,
  hidden: ReadonlySet<number>,
  space: Space,
): Drawing {
  const { size, height, centres } = gridOf(pies.length, space);
  const outer = Math.max(size / 2 - MARGIN, 1);
  const inner = type === 'donut' ? outer * HOLE_SHARE : 0;
  const placed = pies.map(({ name, values }, index): PlacedPie => {
    const slices = slicesOf(values, hidden);
    return {
      ring: { centre: itemAt(centres, index), outer, inner },
      title: pies.length > 1 ? name || String(index + 1) : '',
      slices,
      total: formatTotal(sumOf(slices.map(({ value }) => value)), unit, space.locale),
    };
  });
  const allSlices = placed.flatMap((pie) => pie.slices.map((slice) => ({ ...slice, pie })));
  // A tooltip points at the middle of a donut's band, and at the middle of a pie's outer two thirds.
  const tooltipRadius = (outer + Math.max(inner, outer / 3)) / 2;

  return {
    height,
    rules: [],
    labels: labelsOf(placed, size, space),
    marks: placed.flatMap(marksOf),
    count: allSlices.length,
    nearest(pointer) {
      const closest = itemAt(placed, indexOfNearest(centres, pointer));
      const angle = angleOf(closest.ring.centre, pointer);
      return allSlices.findLastIndex(({ pie, from }) => pie === closest && from <= angle);
    },
    readingAt(index) {
      const { pie, colour, value, share, from, to } = itemAt(allSlices, index);
      const dot = pointAt(pie.ring.centre, (from + to) / 2, tooltipRadius);
      const amount = formatValue(value, unit, space.locale);
      const text = unit === '%' ? amount : `${amount} (${formatShare(share, space.locale)})`;
      return { ...dot, title: pie.title, rows: [{ colour, name: itemAt(sliceNames, colour), value: text, dot }] };
    },
  };
}
