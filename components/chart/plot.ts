// Loaded on first use: the part of `<outkit-chart>` that draws.
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { guard } from 'lit/directives/guard.js';
import { MAX_CHART_POINTS, type ChartProps } from '../../src/blocks/definitions/chart.js';
import { clamp } from '../../src/data/chart/drawing.js';
import { layOutChart, type ChartLayout } from '../../src/data/chart/layout.js';
import { isRound } from '../../src/data/chart/pie-chart.js';
import { chevron, disclosureStyles } from '../base/disclosure.js';
import { sketches } from '../base/dom/sketches-directive.js';
import { emit } from '../base/events.js';
import { NestedElement } from '../base/nested-element.js';
import { limitNotice } from '../base/notice.js';
import { noticeStyles } from '../base/notice.styles.js';
import { register } from '../base/load-element.js';
import { dataTableSketches } from './data-table.js';
import { axisName, renderLegend, renderTooltip } from './legend.js';
import { renderDrawing, renderHighlight } from './marks.js';
import { plotStyles } from './plot.styles.js';
import { measureSpace } from './space.js';

/** A data table with more values is built when it is opened. */
const EAGER_VALUES = 200;
/** Page Up and Page Down cross a chart in this many presses. */
const PAGES = 10;

/** By how many of `count` readings a key moves the tooltip. */
function distanceOfKey(key: string, count: number): number | undefined {
  const page = Math.ceil(count / PAGES);
  const distances: Record<string, number> = {
    ArrowRight: 1,
    ArrowDown: 1,
    ArrowLeft: -1,
    ArrowUp: -1,
    PageDown: page,
    PageUp: -page,
    Home: -Infinity,
    End: Infinity,
  };
  return distances[key];
}

class OutkitPlot extends NestedElement {
  static override styles = [NestedElement.styles, disclosureStyles, noticeStyles, plotStyles];

  /** `<outkit-chart>` sets it as it creates this element. */
  @property({ attribute: false }) chart!: ChartProps;
  @property({ type: Boolean }) bare = false;
  /** The drawing takes the height that it is given, in place of one that suits its width. */
  @property({ type: Boolean }) fills = false;

  @state() private width = 0;
  /** The height of the drawing's box, while the drawing fills it. */
  @state() private height?: number;
  /** The names of the legend's entries that are off, by their index. */
  @state() private switchedOff: ReadonlyMap<number, string> = new Map();
  /** The index of the reading that the tooltip shows. */
  @state() private active?: number;
  @state() private showsData = false;

  /** `willUpdate` sets it before the first render. */
  private layout!: ChartLayout;
  private drawingWidth = 0;
  private observer?: ResizeObserver;

  override connectedCallback(): void {
    super.connectedCallback();
    // Redrawing changes the height. Within the observer's callback the browser would report that as a loop,
    // so it waits for the next frame.
    this.observer ??= new ResizeObserver(() => requestAnimationFrame(() => this.readSize()));
    this.observer.observe(this);
    this.observePlot();
  }

  protected override firstUpdated(): void {
    this.observePlot();
  }

  /** The legend and the data table take their room from the drawing's box, while this element keeps its size. */
  private observePlot(): void {
    const plot = this.renderRoot.querySelector('.plot');
    if (plot && this.isConnected) this.observer?.observe(plot);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.observer?.disconnect();
  }

  /** A hidden chart has no width, and keeps the one that it had. */
  private readSize(): void {
    this.width = this.clientWidth || this.width;
    this.height = this.fills ? this.renderRoot.querySelector('.plot')?.clientHeight : undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.width ||= this.clientWidth;
    // Waiting for the observer would show one frame at the wrong size, and move the page below.
    if (this.hasUpdated && changed.has('fills')) this.readSize();
    const keepsLayout = [...changed.keys()].every((name) => name === 'active' || name === 'showsData');
    if (this.layout && keepsLayout) return;
    const space = { ...measureSpace(this, this.width), height: this.height, locale: this.context.strings.locale };
    this.drawingWidth = space.width;
    const layOut = (): ChartLayout =>
      layOutChart(this.chart, new Set(this.switchedOff.keys()), space, this.say('other'));
    this.layout = layOut();
    if (this.switchOnReplaced()) this.layout = layOut();
  }

  /**
   * New data may put another entry in the place of one that is off, or leave a lone entry, which has no button.
   * This switches such entries on, and returns whether there were any.
   */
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

  protected override render(): TemplateResult {
    const { layout, active, chart, drawingWidth: width } = this;
    const reading = active !== undefined && active < layout.count ? layout.readingAt(active) : undefined;
    const names = chart.series.map(({ name }) => name).filter(Boolean);
    const isBesideButton = !this.bare && !chart.title && !chart.description;
    const legend = renderLegend(chart, layout, {
      isOff: (index) => this.switchedOff.has(index),
      toggle: (index, name) => this.toggle(index, name),
    });
    const classes = [
      isRound(chart) && 'round',
      isBesideButton && 'beside-button',
      layout.legend.length === 1 && 'lone',
    ];
    return html`<div class="figure ${classes.filter(Boolean).join(' ')}">
        ${legend} ${axisName(chart, 'y')}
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
          <div role="status">${reading ? renderTooltip(reading, { width, height: layout.height }) : nothing}</div>
        </div>
        ${axisName(chart, 'x')}
      </div>
      ${chart.overLimit ? limitNotice(MAX_CHART_POINTS, this.context.strings) : nothing}
      ${this.bare ? nothing : this.renderData()}`;
  }

  private renderData(): TemplateResult {
    const isBuilt = this.showsData || this.chart.labels.length * this.chart.series.length <= EAGER_VALUES;
    const table = (): TemplateResult =>
      html`<table ${sketches(dataTableSketches(this.chart, this.context.strings.locale))}></table>`;
    return html`<details @toggle=${this.onDataToggle}>
      <summary>${this.say('chartData')}${chevron}</summary>
      <div class="data" tabindex="0" role="group" aria-label=${this.say('chartData')}>
        ${isBuilt ? guard([this.chart, this.context], table) : nothing}
      </div>
    </details>`;
  }

  private onDataToggle({ target }: Event & { target: HTMLDetailsElement }): void {
    this.showsData = target.open;
  }

  private toggle(index: number, name: string): void {
    const wasOff = this.switchedOff.has(index);
    const switchedOff = new Map(this.switchedOff);
    if (wasOff) switchedOff.delete(index);
    else switchedOff.set(index, name);
    this.switchedOff = switchedOff;
    const data = { index, name, visible: wasOff };
    emit(this, 'outkit-interaction', { component: 'chart', action: 'toggle', blockIndex: -1, data });
  }

  private onPointer({ currentTarget, clientX, clientY }: PointerEvent & { currentTarget: Element }): void {
    const { left, top, width } = currentTarget.getBoundingClientRect();
    const zoom = this.drawingWidth / width;
    const index = this.layout.nearest({ x: (clientX - left) * zoom, y: (clientY - top) * zoom });
    this.active = index < 0 ? undefined : index;
  }

  /** Lifting a finger counts as leaving. Its tooltip stays, because only then is the finger out of the way. */
  private onLeave(event: PointerEvent | FocusEvent): void {
    const isTouch = 'pointerType' in event && event.pointerType === 'touch';
    if (!isTouch) this.active = undefined;
  }

  private onKey(event: KeyboardEvent): void {
    if (event.key === 'Escape') this.active = undefined;
    const { count } = this.layout;
    const distance = distanceOfKey(event.key, count);
    if (!distance || !count) return;
    event.preventDefault();
    this.active = clamp((this.active ?? -1) + distance, 0, count - 1);
  }
}

/** Bundlers are told that only the package's entries register elements on import, so this file does it when asked. */
export function definePlot(): void {
  register('outkit-plot', OutkitPlot);
}
