import type { ChartProps } from '../catalog/blocks/chart.js';
import type { Drawing, Point, Space } from './drawing.js';
import { formatValue, isSymbol, shorten } from './format.js';

export interface Slice {
  name: string;
  value: number;
}

/** One for each colour of the palette. */
const MAX_SLICES = 8;
const TURN = Math.PI * 2;

/** The first series by label, or several series of one value each by name. The smallest of too many join as `other`. */
export function slicesOf({ labels, series }: ChartProps, other: string): Slice[] {
  const byName = series.length > 1 && series.every(({ data }) => data.length <= 1);
  const all = byName
    ? series.map(({ name, data }) => ({ name, value: data[0] ?? 0 }))
    : series[0]!.data.map((value, index) => ({ name: labels[index]!, value: value ?? 0 }));
  if (all.length <= MAX_SLICES) return all;
  const largest = all.toSorted((a, b) => b.value - a.value);
  const rest = largest.splice(MAX_SLICES - 1).reduce((sum, { value }) => sum + Math.max(value, 0), 0);
  return [...largest, { name: other, value: rest }];
}

/** Each slice's part of the whole. A hidden or negative one has none. */
export function sharesOf(slices: Slice[], hidden: ReadonlySet<number>): number[] {
  const sizes = slices.map(({ value }, index) => (hidden.has(index) ? 0 : Math.max(value, 0) / MAX_SLICES));
  const total = sizes.reduce((sum, size) => sum + size, 0);
  return sizes.map((size) => size && size / total);
}

export const formatShare = (share: number): string =>
  share.toLocaleString(undefined, { style: 'percent', maximumFractionDigits: share < 0.1 ? 1 : 0 });

export function layOutPie(
  { type, unit }: ChartProps,
  slices: Slice[],
  hidden: ReadonlySet<number>,
  space: Space,
): Drawing {
  const height = Math.min(space.width, space.fontSize * 18);
  const centre = { x: space.width / 2, y: height / 2 };
  const outer = Math.max(height / 2 - 4, 1);
  const inner = type === 'donut' ? outer * 0.62 : 0;
  const pointAt = (turns: number, radius: number): Point => ({
    x: centre.x + Math.sin(turns * TURN) * radius,
    y: centre.y - Math.cos(turns * TURN) * radius,
  });
  const at = (turns: number, radius: number): string =>
    Object.values(pointAt(turns, radius))
      .map((value) => value.toFixed(2))
      .join(' ');
  // In two halves, because one arc whose ends meet draws nothing.
  const arc = (from: number, to: number, radius: number): string =>
    [(from + to) / 2, to].map((end) => `A${radius} ${radius} 0 0 ${to > from ? 1 : 0} ${at(end, radius)}`).join('');
  const wedge = (from: number, to: number): string => {
    const isWhole = to - from > 1 - 1e-9;
    const inside = inner
      ? `${isWhole ? 'ZM' : 'L'}${at(to, inner)}${arc(to, from, inner)}`
      : isWhole
        ? ''
        : `L${at(0, 0)}`;
    return `M${at(from, outer)}${arc(from, to, outer)}${inside}Z`;
  };

  let turned = 0;
  const parts = sharesOf(slices, hidden).flatMap((share, colour) =>
    share ? { ...slices[colour]!, colour, share, from: turned, to: (turned += share) } : [],
  );
  const total = parts.reduce((sum, { value }) => sum + value, 0);
  const figure = formatValue(
    Number(total.toPrecision(total < 10_000 ? 6 : 3)),
    isSymbol(unit) ? unit : '',
    total >= 10_000,
  );
  const text = shorten(figure, inner * 1.1, space.measure);

  return {
    height,
    rules: [],
    labels: inner ? [{ ...centre, text, anchor: 'middle', large: true }] : [],
    // With nothing to share out, an empty ring keeps the chart's place.
    marks: parts.length
      ? parts.map(({ colour, from, to }) => ({ colour, slice: wedge(from, to) }))
      : [{ colour: -1, slice: wedge(0, 1) }],
    count: parts.length,
    nearest({ x, y }) {
      const turns = (Math.atan2(x - centre.x, centre.y - y) / TURN + 1) % 1;
      return Math.max(
        0,
        parts.findLastIndex(({ from }) => from <= turns),
      );
    },
    readingAt(index) {
      const { colour, name, value, share, from, to } = parts[index]!;
      const place = pointAt((from + to) / 2, (outer + Math.max(inner, outer / 3)) / 2);
      const reading = unit === '%' ? formatValue(value, unit) : `${formatValue(value, unit)} (${formatShare(share)})`;
      return { ...place, title: '', rows: [{ colour, name, value: reading, dot: place }] };
    },
  };
}
