// The data that a chart is drawn from.
export const CHART_TYPES = ['bar', 'line', 'area', 'pie', 'donut', 'scatter'] as const;
/** The kinds of chart that can be drawn. */
export type ChartType = (typeof CHART_TYPES)[number];

/** One named row of a chart's values. */
export interface ChartSeries {
  name: string;
  /** `null` is a gap. */
  data: (number | null)[];
  /** Each point's place on the other axis of a scatter chart. */
  x?: (number | null)[];
}

/** The props of a `chart` block. */
export interface ChartProps {
  type: ChartType;
  labels: string[];
  series: ChartSeries[];
  stacked: boolean;
  horizontal: boolean;
  unit: string;
  title?: string;
  description?: string;
  /** The names of the axes along the bottom and up the left side. */
  xLabel?: string;
  yLabel?: string;
  /** Points past `MAX_CHART_POINTS` were left out. */
  overLimit?: boolean;
}
