// Loaded on first use: a table's rows as a chart.
import { html, nothing, type TemplateResult } from 'lit';
import { chartsOfTable } from '../../src/data/chart/from-table.js';
import type { TableModel } from '../../src/data/table-model.js';
import type { BlockContext } from '../base/context.js';

/** Columns that cannot share an axis make separate charts, and buttons choose between them. */
export function createChartView(
  redraw: () => void,
): (model: TableModel, order: readonly number[], context: BlockContext) => TemplateResult {
  let chosen = 0;
  return (model, order, context) => {
    const charts = chartsOfTable(model, order);
    const chart = charts[chosen] ?? charts[0];
    const buttons = charts.map((each, index) => {
      const choose = (): void => {
        chosen = index;
        redraw();
      };
      const names = each.series.map(({ name }) => name).join(', ');
      return html`<button class="tool" part="button" aria-pressed=${each === chart} @click=${choose}>${names}</button>`;
    });
    if (!chart) return html``;
    const { type, labels, series, horizontal, unit } = chart;
    return html`${charts.length > 1 ? html`<div class="measures">${buttons}</div>` : nothing}
      <outkit-chart
        nested
        bare
        .outerContext=${context}
        .type=${type}
        .labels=${labels}
        .series=${series}
        .horizontal=${horizontal}
        .unit=${unit}
      ></outkit-chart>`;
  };
}
