import type { ChartProps } from '../catalog/blocks/chart.js';
import { layOutCategories } from './category-chart.js';
import type { Drawing, Space } from './drawing.js';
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
    const legend = slices.map(({ name }, index) => ({ name, note: shares[index] ? formatShare(shares[index]) : '–' }));
    return { ...layOutPie(chart, slices, hidden, space), legend };
  }
  const drawing = (chart.type === 'scatter' ? layOutScatter : layOutCategories)(chart, hidden, space);
  return { ...drawing, legend: chart.series.map(({ name }) => ({ name })) };
}
