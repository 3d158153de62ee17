import { itemAt } from '../item-at.js';
import { layOutCategories } from './category-chart.js';
import type { Drawing, Space } from './drawing.js';
import { formatShare, formatValue } from './format.js';
import { isRound, layOutPies } from './pie-chart.js';
import { piesOf, sharesOf, type PieSet } from './pie-slices.js';
import { layOutScatter } from './scatter-chart.js';
import type { ChartProps } from './types.js';

export interface ChartLayout extends Drawing {
  /** An entry's index is the `colour` of its marks. */
  legend: { name: string; note?: string }[];
}

/** The legend of a lone pie also gives each slice's share. */
function pieLegend(
  { sliceNames, pies }: PieSet,
  hidden: ReadonlySet<number>,
  unit: string,
  { locale }: Space,
): ChartLayout['legend'] {
  if (pies.length > 1) return sliceNames.map((name) => ({ name }));
  const { values } = itemAt(pies, 0);
  return sharesOf(values, hidden).map((share, slice) => {
    // Percentages that do not add up to 100 stay as they were given.
    const note = unit === '%' ? formatValue(itemAt(values, slice), unit, locale) : formatShare(share, locale);
    return { name: itemAt(sliceNames, slice), note: share ? note : '–' };
  });
}

/** `hidden` holds the legend entries that are switched off. `other` names the slice that small ones join. */
export function layOutChart(chart: ChartProps, hidden: ReadonlySet<number>, space: Space, other: string): ChartLayout {
  if (isRound(chart)) {
    const pies = piesOf(chart, other);
    return { ...layOutPies(chart, pies, hidden, space), legend: pieLegend(pies, hidden, chart.unit, space) };
  }
  const drawing =
    chart.type === 'scatter' ? layOutScatter(chart, hidden, space) : layOutCategories(chart, hidden, space);
  return { ...drawing, legend: chart.series.map(({ name }) => ({ name })) };
}
