// Loaded on first use.
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { chartsOfTable } from '../../src/data/chart/from-table.js';
import type { TableContent } from './table-state.js';
import { BLOCK_PARTS } from '../base/parts.js';

/** A table's rows as a chart. Columns that cannot share an axis make separate charts, and buttons choose among them. */
export class ChartView {
  private chosenIndex = 0;

  constructor(private readonly host: ReactiveControllerHost) {}

  /** `fills` says that the chart is to take the height that it is given. */
  render({ model, order, environment }: TableContent, { fills }: { fills: boolean }): TemplateResult | typeof nothing {
    const charts = chartsOfTable(model, order);
    const chart = charts[this.chosenIndex] ?? charts[0];
    if (!chart) return nothing;
    const buttons = charts.map((each, index) => {
      const names = each.series.map(({ name }) => name).join(', ');
      const choose = (): void => this.choose(index);
      return html`<button class="tool" part="button" aria-pressed=${each === chart} @click=${choose}>${names}</button>`;
    });
    const { type, labels, series, horizontal, unit } = chart;
    return html`${charts.length > 1 ? html`<div class="measures">${buttons}</div>` : nothing}
      <outkit-chart
        nested
        exportparts=${BLOCK_PARTS}
        bare
        ?fills=${fills}
        .outerContext=${environment.context}
        .type=${type}
        .labels=${labels}
        .series=${series}
        .horizontal=${horizontal}
        .unit=${unit}
      ></outkit-chart>`;
  }

  private choose(index: number): void {
    this.chosenIndex = index;
    this.host.requestUpdate();
  }
}
