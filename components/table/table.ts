import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { tableBlock, type TableColumn, type TableProps, type TableRow } from '../../src/blocks/definitions/table.js';
import { itemAt } from '../../src/data/item-at.js';
import { SAMPLE_ROWS } from '../../src/data/table-model.js';
import { BlockElement } from '../base/block-element.js';
import { captionStyles, renderCaption } from '../base/caption.js';
import { CopyController } from '../base/copy-controller.js';
import { cssVariables } from '../base/dom/css-variables.js';
import { FullScreenController } from '../base/full-screen-controller.js';
import { loadElementFor } from '../base/load-element.js';
import { inlineStyles } from '../prose/markdown.styles.js';
import { BodyController, nextTask } from './body-controller.js';
import type { ChartView } from './chart-view.js';
import { trackVariables } from './column-layout.js';
import { LocaleController } from './locale-controller.js';
import { OverflowController } from './overflow-controller.js';
import type { BodyContent } from './table-body.js';
import { downloadCsv, toTabSeparated } from './table-export.js';
import { renderHeader } from './table-header.js';
import { MAX_ROWS, TableState, type TableContent } from './table-state.js';
import { chartButton, downloadButton, filterBox } from './table-tools.js';
import { scrollerStyles } from './scroller.styles.js';
import { tableStyles } from './table.styles.js';

/**
 * A table that sorts by meaning, filters, copies and downloads. Its numeric columns can be seen as a chart.
 *
 * @csspart frame - The box.
 * @csspart title - The title.
 * @csspart table - The `<table>`.
 * @csspart header - Each header cell.
 * @csspart filter - The filter box of a long table.
 * @cssproperty [--outkit-table-max-height=32em past 60 rows] - The height from which a table scrolls under its header.
 * @fires outkit-interaction - `sort`, with `{ column, index, direction }`; `filter`, with `{ query }`; `copy` and `download`, with `{ rows }`; `view`, with `{ view }`.
 */
export class OutkitTable extends BlockElement<TableProps> {
  static override styles = [BlockElement.styles, inlineStyles, captionStyles, tableStyles, scrollerStyles];

  /** Each is a label, or `{ key, label, align }`. */
  @property({ type: Array }) columns: readonly (string | Partial<TableColumn>)[] = [];

  /** Each is an object by column key, or an array of cells. */
  @property({ type: Array }) rows: readonly TableRow[] = [];

  /** It stands at the top of the box. */
  @property() override title = '';

  /** A muted line under the title. */
  @property() description = '';

  /** On unless it is `false`. */
  @property({ converter: (value) => value !== 'false' }) sortable = true;

  /** Set while the reader has chosen the chart. */
  @state() private chartView?: ChartView;

  protected readonly definition = tableBlock;
  private readonly tableState = new TableState(new LocaleController(this, () => this.context.pending));
  private tableContent?: TableContent;
  private readonly copier = new CopyController(this, () => this.copyRows());
  private readonly fullScreen = new FullScreenController(
    this,
    () => this.context,
    () => this.normal?.title ?? this.say('table'),
  );

  constructor() {
    super();
    this.addController(new OverflowController(this));
    this.addController(
      new BodyController(
        this,
        () => this.bodyContent(),
        () => this.context.pending,
      ),
    );
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.tableContent = this.normal && this.tableState.update(this.normal, this.environment);
    if (this.tableContent?.isOrdering) this.context.pending.track(nextTask().then(() => this.requestUpdate()));
  }

  protected renderBlock({ rows, sortable, title, description }: TableProps): TemplateResult | typeof nothing {
    const content = this.tableContent;
    if (!content) return nothing;
    const offersChart = rows.length > 1 && content.model.chartColumns().values.length > 0;
    const chart = offersChart ? this.chartView?.render(content, { fills: this.fullScreen.isOpen }) : undefined;
    const header = renderHeader(content, {
      ending: rows.length > 0 ? 'whole' : this.ending,
      sorting: sortable ? { sort: this.tableState.sort, onSort: (index) => this.sortBy(index, content) } : undefined,
    });
    const length = rows.length > SAMPLE_ROWS ? 'long' : 'short';
    const remark = this.remarkOn(content, rows.length);
    // The empty `title` keeps the browser from showing the host's as a tooltip.
    return html`<div class="frame" part="frame" title="">
      ${renderCaption({ title, description })} ${this.renderBar(content, { rowCount: rows.length, offersChart })}
      ${chart}
      <div class="window ${length}" dir="auto">
        <div
          class="scroller"
          ?hidden=${chart !== undefined}
          tabindex="0"
          role="group"
          aria-label=${title ?? this.say('table')}
        >
          <table part="table" ${cssVariables(trackVariables(content.layouts))}>
            ${header}
          </table>
        </div>
      </div>
      ${remark ? html`<p class="empty" role="status">${remark}</p>` : nothing}
    </div>`;
  }

  private renderBar(
    content: TableContent,
    { rowCount, offersChart }: { rowCount: number; offersChart: boolean },
  ): TemplateResult {
    const filter = content.hasFilter
      ? filterBox(this.say('filter'), this.tableState.query, (query) => this.filterBy(query))
      : nothing;
    const toggleChart = (): void => this.context.pending.track(this.toggleChart());
    const chart = offersChart
      ? chartButton(this.say('showChart'), { isPressed: this.chartView !== undefined }, toggleChart)
      : nothing;
    return html`<div class="bar">
      <span class="bar-title">${this.summaryOf(content.order.length, rowCount)}</span>
      ${filter} ${chart} ${this.copier.render(this.context.strings)}
      ${downloadButton(this.say('downloadCsv'), () => this.downloadRows(content))} ${this.fullScreen.render()}
    </div>`;
  }

  private summaryOf(shown: number, count: number): string {
    if (shown < count) return this.say('someRows', { shown, count });
    return this.say(count === 1 ? 'oneRow' : 'rows', { shown, count });
  }

  /** Why rows are missing, if some are. */
  private remarkOn({ order }: TableContent, rowCount: number): string | undefined {
    if (this.tableState.query && rowCount > 0 && order.length === 0) return this.say('noMatch');
    return rowCount > MAX_ROWS ? this.say('overLimit', { count: MAX_ROWS }) : undefined;
  }

  private bodyContent(): BodyContent | undefined {
    if (!this.normal || !this.tableContent) return undefined;
    const { order, describeRow } = this.tableContent;
    return { rows: this.normal.rows, order, ending: this.ending, describeRow };
  }

  private sortBy(index: number, { model }: TableContent): void {
    this.tableState.cycleSort(index);
    this.requestUpdate();
    const direction = this.tableState.sort?.direction ?? 'none';
    this.interact('sort', { column: itemAt(model.columns, index).key, index, direction });
  }

  private filterBy(query: string): void {
    this.tableState.query = query;
    this.requestUpdate();
    this.interact('filter', { query });
  }

  private async toggleChart(): Promise<void> {
    if (this.chartView) {
      this.chartView = undefined;
    } else {
      const [{ ChartView }] = await Promise.all([import('./chart-view.js'), loadElementFor('outkit-chart', {})]);
      this.chartView = new ChartView(this);
    }
    this.interact('view', { view: this.chartView ? 'chart' : 'table' });
  }

  private copyRows(): string {
    const content = this.tableContent;
    if (!content) throw new Error('There is no table to copy.');
    this.interact('copy', { rows: content.order.length });
    return toTabSeparated(content);
  }

  private downloadRows(content: TableContent): void {
    this.interact('download', { rows: content.order.length });
    downloadCsv(content);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-table': OutkitTable;
  }
}
