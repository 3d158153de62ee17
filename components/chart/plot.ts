// Loaded on first use: the part of `<outkit-chart>` that draws.
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { guard } from 'lit/directives/guard.js';
import { MAX_CHART_POINTS, type ChartProps } from '../../src/blocks/definitions/chart.js';
import type { Reading, Space } from '../../src/data/chart/drawing.js';
import { isSymbol } from '../../src/data/chart/format.js';
import { layOutChart, type ChartLayout } from '../../src/data/chart/layout.js';
import { isRound } from '../../src/data/chart/pie-chart.js';
import { chevron, disclosureStyles } from '../base/disclosure.js';
import { cssVariables } from '../base/dom/css-variables.js';
import { views } from '../base/dom/views-directive.js';
import { emit } from '../base/events.js';
import { NestedElement } from '../base/nested-element.js';
import { limitNotice } from '../base/notice.js';
import { noticeStyles } from '../base/notice.styles.js';
import { register } from '../base/load-element.js';
import { dataTableViews } from './data-table.js';
import { colourClass, renderDrawing, renderHighlight } from './marks.js';
import { plotStyles } from './plot.styles.js';

/** A data table with more values is built when it is opened. */
const EAGER_VALUES = 200;
/** The space around the drawing, and the drawing's text, in ems of the element. */
const PADDING = 1;
const TEXT_SIZE = 0.75;

let ruler: CanvasRenderingContext2D | undefined;

class OutkitPlot extends NestedElement {
  static override styles = [NestedElement.styles, disclosureStyles, noticeStyles, plotStyles];

  @property({ attribute: false }) chart!: ChartProps;
  @property({ type: Boolean }) bare = false;

  @state() private width = 0;
  /** The names of the legend's entries that are off, by their place. */
  @state() private switchedOff: ReadonlyMap<number, string> = new Map();
  /** The place that the tooltip speaks of. */
  @state() private active?: number;
  @state() private showsData = false;

  private layout!: ChartLayout;
  private drawingWidth = 0;
  private observer?: ResizeObserver;

  override connectedCallback(): void {
    super.connectedCallback();
    // Redrawing changes the height, which within the observer's own turn would count as a loop.
    this.observer ??= new ResizeObserver(() =>
      requestAnimationFrame(() => (this.width = this.clientWidth || this.width)),
    );
    this.observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.observer?.disconnect();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.width ||= this.clientWidth;
    if (this.layout && [...changed.keys()].every((name) => name === 'active' || name === 'showsData')) return;
    const space = this.measureSpace();
    this.drawingWidth = space.width;
    const layOut = (): ChartLayout =>
      layOutChart(this.chart, new Set(this.switchedOff.keys()), space, this.say('other'));
    this.layout = layOut();
    if (this.switchOnReplaced()) this.layout = layOut();
  }

  /** An entry stays off only while it is the same one, and has a button to switch it on. Returns whether any came on. */
  private switchOnReplaced(): boolean {
    const { legend } = this.layout;
    // A name may still have been arriving when its entry was switched off.
    const kept = [...this.switchedOff].filter(
      ([index, name]) => legend.length > 1 && legend[index]?.name.startsWith(name),
    );
    if (kept.length === this.switchedOff.size) return false;
    this.switchedOff = new Map(kept);
    return true;
  }

  private measureSpace(): Space {
    const { fontSize, fontFamily } = getComputedStyle(this);
    const em = Number.parseFloat(fontSize) || 16;
    ruler ??= document.createElement('canvas').getContext('2d')!;
    ruler.font = `${em * TEXT_SIZE}px ${fontFamily || 'sans-serif'}`;
    const width = Math.max((this.width || em * 36) - em * PADDING * 2, em * 8);
    return { width, fontSize: em * TEXT_SIZE, measure: (text) => ruler!.measureText(text).width };
  }

  protected override render(): TemplateResult {
    const { layout, active, chart, drawingWidth: width } = this;
    const reading = active !== undefined && active < layout.count ? layout.readingAt(active) : undefined;
    const names = chart.series.map(({ name }) => name).filter(Boolean);
    return html`<div class="figure ${isRound(chart) ? 'round' : ''}">
        ${this.renderLegend()}
        <div
          class="plot"
          tabindex="0"
          role="group"
          aria-label=${this.say('chartOf', { names: names.join(', ') })}
          @pointermove=${this.onPointer}
          @pointerdown=${this.onPointer}
          @pointerleave=${this.onLeave}
          @blur=${this.onLeave}
          @keydown=${this.onKey}
        >
          <svg viewBox="0 0 ${width} ${layout.height}" aria-hidden="true">
            ${guard([layout], () => renderDrawing(layout))}${reading ? renderHighlight(reading) : nothing}
          </svg>
          <div role="status">${reading ? this.renderTooltip(reading) : nothing}</div>
        </div>
      </div>
      ${chart.overLimit ? limitNotice(MAX_CHART_POINTS, this.context.strings) : nothing}
      ${this.bare ? nothing : this.renderData()}`;
  }

  private renderLegend(): TemplateResult {
    const { legend } = this.layout;
    const { unit } = this.chart;
    const entries = legend.map(({ name, note }, index) => {
      const content = html`<i class=${colourClass(index)}></i
        ><span dir="auto">${name || index + 1}</span>${note ? html`<b>${note}</b>` : nothing}`;
      if (legend.length === 1) return name ? html`<span class="entry">${content}</span>` : nothing;
      return html`<button class="entry" aria-pressed=${!this.switchedOff.has(index)} @click=${() => this.toggle(index)}>
        ${content}
      </button>`;
    });
    return html`<div class="legend" part="legend">
      ${entries}${isRound(this.chart) || isSymbol(unit) || !unit ? nothing : html`<span class="unit">${unit}</span>`}
    </div>`;
  }

  private renderTooltip({ x, y, title, rows }: Reading): TemplateResult {
    const [across, down] = [x / this.drawingWidth, y / this.layout.height];
    return html`<div
      class="tooltip ${across > 0.5 ? 'before' : ''}"
      part="tooltip"
      ${cssVariables({ '--_x': `${across * 100}%`, '--_y': `${down * 100}%` })}
    >
      <strong>${title}</strong>
      ${rows.map(({ colour, name, value }) => html`<div><i class=${colourClass(colour)}></i><span>${name}</span> <b>${value}</b></div>`)}
    </div>`;
  }

  private renderData(): TemplateResult {
    const isBuilt = this.showsData || this.chart.labels.length * this.chart.series.length <= EAGER_VALUES;
    const table = (): TemplateResult => html`<table ${views(dataTableViews(this.chart))}></table>`;
    return html`<details @toggle=${({ target }: Event) => (this.showsData = (target as HTMLDetailsElement).open)}>
      <summary>${this.say('chartData')}${chevron}</summary>
      <div class="data" tabindex="0" role="group" aria-label=${this.say('chartData')}>
        ${isBuilt ? guard([this.chart], table) : nothing}
      </div>
    </details>`;
  }

  private toggle(index: number): void {
    const { name } = this.layout.legend[index]!;
    const switchedOff = new Map(this.switchedOff);
    const visible = switchedOff.delete(index);
    this.switchedOff = visible ? switchedOff : switchedOff.set(index, name);
    const data = { index, name, visible };
    emit(this, 'outkit-interaction', { component: 'chart', action: 'toggle', blockIndex: -1, data });
  }

  private onPointer({ currentTarget, clientX, clientY }: PointerEvent): void {
    const { left, top, width } = (currentTarget as Element).getBoundingClientRect();
    const zoom = this.drawingWidth / width;
    const place = this.layout.nearest({ x: (clientX - left) * zoom, y: (clientY - top) * zoom });
    this.active = place < 0 ? undefined : place;
  }

  /** A finger leaves as it lifts, which is when its tooltip can first be seen. */
  private onLeave(event: Event): void {
    if ((event as PointerEvent).pointerType !== 'touch') this.active = undefined;
  }

  private onKey(event: KeyboardEvent): void {
    const { count } = this.layout;
    const leap = Math.ceil(count / 10);
    const moves = {
      ArrowRight: 1,
      ArrowDown: 1,
      ArrowLeft: -1,
      ArrowUp: -1,
      PageDown: leap,
      PageUp: -leap,
      Home: -Infinity,
      End: Infinity,
    };
    const move = moves[event.key as keyof typeof moves] as number | undefined;
    if (event.key === 'Escape') this.active = undefined;
    if (!move || !count) return;
    event.preventDefault();
    this.active = Math.min(Math.max((this.active ?? -1) + move, 0), count - 1);
  }
}

/** Bundlers are told that only a `define` file registers on import, so this one does it when asked. */
export function definePlot(): void {
  register('outkit-plot', OutkitPlot);
}
