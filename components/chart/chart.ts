import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { chartBlock, type ChartProps, type ChartType } from '../../src/blocks/definitions/chart.js';
import { BlockElement } from '../base/block-element.js';
import { captionStyles, renderCaption } from '../base/caption.js';
import { FullScreenController } from '../base/full-screen-controller.js';
import { skeletonSketch } from '../base/skeleton.js';
import { skeletonStyles } from '../base/skeleton.styles.js';
import { sketches } from '../base/dom/sketches-directive.js';
import { BLOCK_PARTS } from '../base/parts.js';
import { markdown } from '../prose/directive.js';
import { markdownStyles } from '../prose/markdown.styles.js';
import { chartStyles } from './chart.styles.js';

/** The drawing code loads apart from this class, so that the entry which registers every element does not carry it. */
let isPlotLoaded = false;

/**
 * A bar, line, area, pie, donut or scatter chart. What draws it loads on first use; if that fails,
 * its data shows as a table.
 *
 * @csspart frame - The box.
 * @csspart title - The title.
 * @csspart legend - The legend.
 * @csspart tooltip - The tooltip.
 * @fires outkit-interaction - `toggle`, with `{ index, name, visible }`, from the legend.
 * @cssproperty --outkit-chart-1 - The colour of a chart's first series or slice.
 * @cssproperty --outkit-chart-2 - The colour of a chart's second series or slice.
 * @cssproperty --outkit-chart-3 - The colour of a chart's third series or slice.
 * @cssproperty --outkit-chart-4 - The colour of a chart's fourth series or slice.
 * @cssproperty --outkit-chart-5 - The colour of a chart's fifth series or slice.
 * @cssproperty --outkit-chart-6 - The colour of a chart's sixth series or slice.
 * @cssproperty --outkit-chart-7 - The colour of a chart's seventh series or slice.
 * @cssproperty --outkit-chart-8 - The colour of a chart's eighth series or slice.
 */
export class OutkitChart extends BlockElement<ChartProps> {
  static override styles = [BlockElement.styles, skeletonStyles, markdownStyles, captionStyles, chartStyles];

  /** Loads the drawing code. @internal */
  static async preload(): Promise<void> {
    const { definePlot } = await import('./plot.js');
    definePlot();
    isPlotLoaded = true;
  }

  /** `bar`, `line`, `area`, `pie`, `donut` or `scatter`. */
  @property() type: ChartType = 'bar';

  /** The categories, one for each value in a series. */
  @property({ type: Array }) labels: readonly (string | number)[] = [];

  /** A point is a number, `null` for a gap, or `[x, y]` in a scatter chart. */
  @property({ type: Array }) series: readonly { name?: string; data: readonly unknown[] }[] = [];

  /** Stacks bars or areas. */
  @property({ type: Boolean }) stacked = false;

  /** Lays bars sideways. */
  @property({ type: Boolean }) horizontal = false;

  /** A currency sign stands before each value, and any other unit after it. */
  @property() unit = '';

  /** It stands at the top of the box. */
  @property() override title = '';

  /** A muted line under the title. */
  @property() description = '';

  /** The name of the axis along the bottom. */
  @property({ attribute: 'x-label' }) xLabel = '';

  /** The name of the axis up the left side. */
  @property({ attribute: 'y-label' }) yLabel = '';

  /** @internal */
  @property({ attribute: false }) overLimit?: boolean;

  /** Leaves out the border and the data table, for a chart that stands inside something which has both. */
  @property({ type: Boolean, reflect: true }) bare = false;

  /** It takes the height that a flex column around it has left. */
  @property({ type: Boolean }) fills = false;

  protected readonly definition = chartBlock;
  private readonly fullScreen = new FullScreenController(
    this,
    () => this.context,
    () => this.normal?.title ?? this.say('chart'),
  );
  private loading?: Promise<void>;
  private loadFailed = false;

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (isPlotLoaded || !this.normal) return;
    this.loading ??= this.load();
    this.context.pending.track(this.loading);
  }

  private async load(): Promise<void> {
    try {
      await OutkitChart.preload();
    } catch {
      this.loadFailed = true;
    }
    this.requestUpdate();
  }

  protected renderBlock(chart: ChartProps): TemplateResult {
    if (isPlotLoaded) {
      // The empty `title` keeps the browser from showing the host's as a tooltip.
      return html`<div class="frame" part="frame" title="">
        ${renderCaption(chart)} ${this.bare ? nothing : this.fullScreen.render()}
        <outkit-plot
          nested
          exportparts=${BLOCK_PARTS}
          .outerContext=${this.context}
          .chart=${chart}
          ?bare=${this.bare}
          ?fills=${this.fills || this.fullScreen.isOpen}
        ></outkit-plot>
      </div>`;
    }
    if (!this.loadFailed) return html`<div ${sketches([skeletonSketch('chart', this.say('loading'))])}></div>`;
    const table = chartBlock.toMarkdown(chart, () => '');
    return html`<div class="surface prose" ${markdown(table, this.environment)}></div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-chart': OutkitChart;
  }
}
