// The HTML around a chart's drawing: its legend, the names of its axes and its tooltip.
import { html, nothing, type TemplateResult } from 'lit';
import type { Reading } from '../../src/data/chart/drawing.js';
import { isSymbol } from '../../src/data/chart/format.js';
import type { ChartLayout } from '../../src/data/chart/layout.js';
import { isRound } from '../../src/data/chart/pie-chart.js';
import type { ChartProps } from '../../src/data/chart/types.js';
import { cssVariables } from '../base/dom/css-variables.js';
import { colourClass } from './marks.js';

interface LegendSwitches {
  isOff(index: number): boolean;
  toggle(index: number, name: string): void;
}

export function renderLegend(
  chart: ChartProps,
  { legend }: ChartLayout,
  { isOff, toggle }: LegendSwitches,
): TemplateResult {
  const entries = legend.map(({ name, note }, index) => {
    const content = html`<i class=${colourClass(index)}></i
      ><span dir="auto">${name || index + 1}</span>${note ? html`<b>${note}</b>` : nothing}`;
    // Switching off the only entry would leave nothing to see, so it is no button.
    if (legend.length === 1) return name ? html`<span class="entry">${content}</span>` : nothing;
    return html`<button class="entry" aria-pressed=${!isOff(index)} @click=${() => toggle(index, name)}>
      ${content}
    </button>`;
  });
  // A unit that is too long to stand on the axis is named once, here.
  const namesUnit = chart.unit !== '' && !isSymbol(chart.unit) && !isRound(chart);
  return html`<div class="legend" part="legend">
    ${entries}${namesUnit ? html`<span class="unit">${chart.unit}</span>` : nothing}
  </div>`;
}

/** The left axis has its name above it, where it can be read without turning one's head. */
export function axisName(chart: ChartProps, axis: 'x' | 'y'): TemplateResult | typeof nothing {
  const name = chart[`${axis}Label`];
  return name && !isRound(chart) ? html`<div class="axis ${axis}"><bdi>${name}</bdi></div>` : nothing;
}

/** The tooltip stands on whichever side of its point has more room. */
export function renderTooltip({ x, y, title, rows }: Reading, size: { width: number; height: number }): TemplateResult {
  const across = x / size.width;
  const down = y / size.height;
  const lines = rows.map(
    ({ colour, name, value }) =>
      html`<div><i class=${colourClass(colour)}></i><span>${name}</span> <b>${value}</b></div>`,
  );
  return html`<div
    class="tooltip ${across > 0.5 ? 'before' : ''}"
    part="tooltip"
    ${cssVariables({ '--_x': `${across * 100}%`, '--_y': `${down * 100}%` })}
  >
    <strong>${title}</strong>
    ${lines}
  </div>`;
}
