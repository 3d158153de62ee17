import type { ChartProps } from '../catalog/blocks/chart.js';
import { layOutCategories } from './category-chart.js';
import type { Drawing, Space } from './drawing.js';
import { formatValue } from './format.js';
import { formatShare, layOutPie, sharesOf, slicesOf } from './pie-chart.js';
import { layOutScatter } from './scatter-chart.js';

export interface ChartLayout extends Drawing {
  /** By colour. */
  legend: { name: string; note?: string }[];
}

/** `hidden` holds the legend entries that are switched off. `other` names the slice that small ones join. */
export function layOutChart(
  chart: ChartProps,
  hidden: ReadonlySet<number>,
  space: Space,
  other = 'Other',
): ChartLayout {
  if (chart.type === 'pie' || chart.type === 'donut') {
    const slices = slicesOf(chart, other);
    const shares = sharesOf(slices, hidden);
    // Percentages that do not add up to 100 stay as they were given.
    const noteOf = (value: number, share: number): string =>
      chart.unit === '%' ? formatValue(value, '%') : formatShare(share);
    const legend = slices.map(({ name, value }, index) => ({
      name,
      note: shares[index] ? noteOf(value, shares[index]) : '–',
    }));
    return { ...layOutPie(chart, slices, hidden, space), legend };
  }
  const drawing = (chart.type === 'scatter' ? layOutScatter : layOutCategories)(chart, hidden, space);
  return { ...drawing, legend: chart.series.map(({ name }) => ({ name })) };
}
