// Pies and donuts. Several stand in a grid, each over the name of its series.
import type { ChartProps } from './types.js';
import type { Drawing, Label, Point, Space } from './drawing.js';
import { formatShare, formatValue, isSymbol, shorten } from './format.js';
import { sharesOf, sumOf, type PieSet } from './pie-slices.js';

interface Ring {
  centre: Point;
  outer: number;
  /** Zero for a pie. */
  inner: number;
}

const TURN = Math.PI * 2;
/** The room for one pie, in ems of the drawing's text. */
const MIN_SIZE = 10;
const MAX_SIZE = 18;

export const isRound = ({ type }: ChartProps): boolean => type === 'pie' || type === 'donut';

/** `turns` runs clockwise, from 0 at the top to 1. */
const pointAt = (centre: Point, turns: number, radius: number): Point => ({
  x: centre.x + Math.sin(turns * TURN) * radius,
  y: centre.y - Math.cos(turns * TURN) * radius,
});

function wedgePath({ centre, outer, inner }: Ring, from: number, to: number): string {
  const at = (turns: number, radius: number): string => {
    const { x, y } = pointAt(centre, turns, radius);
    return `${x.toFixed(2)} ${y.toFixed(2)}`;
  };
  // In two halves, because one arc whose ends meet draws nothing.
  const arc = (start: number, end: number, radius: number): string =>
    [(start + end) / 2, end]
      .map((stop) => `A${radius} ${radius} 0 0 ${end > start ? 1 : 0} ${at(stop, radius)}`)
      .join('');
  const isWhole = to - from > 1 - 1e-9;
  const rim = `M${at(from, outer)}${arc(from, to, outer)}`;
  if (inner) return `${rim}${isWhole ? 'ZM' : 'L'}${at(to, inner)}${arc(to, from, inner)}Z`;
  return isWhole ? `${rim}Z` : `${rim}L${at(0, 0)}Z`;
}

/** As few rows as hold `count` pies, evenly filled and centred. */
function gridOf(count: number, { width, fontSize }: Space): { size: number; height: number; centres: Point[] } {
  const rows = Math.ceil(count / Math.max(1, Math.floor(width / (fontSize * MIN_SIZE))));
  const columns = Math.ceil(count / rows);
  const [gap, caption] = count > 1 ? [fontSize, fontSize * 2.4] : [0, 0];
  const size = Math.min(width / columns - gap, fontSize * MAX_SIZE);
  const centres = Array.from({ length: count }, (_, index) => ({
    x: width / 2 + ((index % columns) - (columns - 1) / 2) * (size + gap),
    y: Math.floor(index / columns) * (size + caption) + size / 2,
  }));
  return { size, height: rows * (size + caption), centres };
}

function formatTotal(total: number, unit: string): string {
  const compact = total >= 10_000;
  return formatValue(Number(total.toPrecision(compact ? 3 : 6)), isSymbol(unit) ? unit : '', compact);
}

export function layOutPies(
  { type, unit }: ChartProps,
  { sliceNames, pies }: PieSet,
  hidden: ReadonlySet<number>,
  space: Space,
): Drawing {
  const { size, height, centres } = gridOf(pies.length, space);
  const outer = Math.max(size / 2 - 4, 1);
  const inner = type === 'donut' ? outer * 0.62 : 0;
  const drawn = pies.map(({ name, values }, index) => {
    const ring = { centre: centres[index]!, outer, inner };
    const title = pies.length > 1 ? name || String(index + 1) : '';
    let turned = 0;
    const wedges = sharesOf(values, hidden).flatMap((share, colour) =>
      share ? { ring, title, colour, value: values[colour]!, share, from: turned, to: (turned += share) } : [],
    );
    return { ring, title, wedges, total: formatTotal(sumOf(wedges.map(({ value }) => value)), unit) };
  });
  const allWedges = drawn.flatMap(({ wedges }) => wedges);
  // One size for every total, so that none seems to matter more.
  const large = drawn.every(({ total }) => space.measure(total) <= inner * 0.95);
  const totalOf = ({ centre }: Ring, total: string): Label => ({
    ...centre,
    text: shorten(total, inner * 1.8, space.measure),
    anchor: 'middle',
    large,
  });
  const captionOf = ({ centre: { x, y } }: Ring, title: string): Label => ({
    x,
    y: y + size / 2 + space.fontSize * 0.8,
    text: shorten(title, size, space.measure),
    anchor: 'middle',
  });

  return {
    height,
    rules: [],
    labels: drawn.flatMap(({ ring, title, total }) => [
      ...(inner ? [totalOf(ring, total)] : []),
      ...(title ? [captionOf(ring, title)] : []),
    ]),
    // With nothing to share out, an empty ring keeps the pie's place.
    marks: drawn.flatMap(({ ring, wedges }) =>
      wedges.length
        ? wedges.map(({ colour, from, to }) => ({ colour, slice: wedgePath(ring, from, to) }))
        : { colour: -1, slice: wedgePath(ring, 0, 1) },
    ),
    count: allWedges.length,
    nearest({ x, y }) {
      const distance = ({ centre }: Ring): number => Math.hypot(x - centre.x, y - centre.y);
      const { ring: closest } = drawn.reduce((best, pie) => (distance(pie.ring) < distance(best.ring) ? pie : best));
      const turns = (Math.atan2(x - closest.centre.x, closest.centre.y - y) / TURN + 1) % 1;
      return allWedges.findLastIndex(({ ring, from }) => ring === closest && from <= turns);
    },
    readingAt(index) {
      const { ring, title, colour, value, share, from, to } = allWedges[index]!;
      const place = pointAt(ring.centre, (from + to) / 2, (outer + Math.max(inner, outer / 3)) / 2);
      const reading = unit === '%' ? formatValue(value, unit) : `${formatValue(value, unit)} (${formatShare(share)})`;
      return { ...place, title, rows: [{ colour, name: sliceNames[colour]!, value: reading, dot: place }] };
    },
  };
}
