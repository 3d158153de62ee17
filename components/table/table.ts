import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { tableBlock, type TableColumn, type TableProps, type TableRow } from '../../src/blocks/definitions/table.js';
import { cellsOf } from '../../src/data/cells.js';
import { toDelimited } from '../../src/data/delimited.js';
import { SAMPLE_ROWS, TableModel, type TableSort } from '../../src/data/table-model.js';
import { plainText } from '../../src/markdown/inline/parser.js';
import { BlockElement } from '../base/block-element.js';
import { CopyController } from '../base/copy-controller.js';
import { cssVariables } from '../base/dom/css-variables.js';
import { view } from '../base/dom/patch.js';
import { views } from '../base/dom/views-directive.js';
import { drawIcon, icon } from '../base/icons.js';
import { loadElement } from '../base/load-element.js';
import type { MarkdownEnvironment } from '../base/markdown-controller.js';
import { inlineViews } from '../prose/inline-views.js';
import { inlineStyles } from '../prose/markdown.styles.js';
import { differsAsJson } from '../base/outkit-element.js';
import type { createChartView } from './chart-view.js';
import { layoutOf, trackVariables, type ColumnLayout } from './column-layout.js';
import { download } from './download.js';
import { TableBody, type BodyContent } from './table-body.js';
import { tableStyles } from './table.styles.js';

const FILTER_FROM_ROWS = 12;
const MAX_ROWS = 100_000;
const BARS = drawIcon('M6 19.5v-7M12 19.5v-15M18 19.5V9');

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/**
 * A table that sorts by meaning, filters, copies and downloads. Its numeric columns can be seen as a chart.
 *
 * @csspart frame - The box.
 * @csspart table - The `<table>`.
 * @csspart header - Each header cell.
 * @csspart filter - The filter box of a long table.
 * @fires outkit-interaction - `sort`, with `{ column, index, direction }`; `filter`, with `{ query }`; `copy` and `download`, with `{ rows }`; `view`, with `{ view }`.
 */
export class OutkitTable extends BlockElement<TableProps> {
  static override styles = [BlockElement.styles, inlineStyles, tableStyles];

  /** Each is a label, or `{ key, label, align }`. */
  @property({ type: Array }) columns: readonly (string | Partial<TableColumn>)[] = [];

  /** Each is an object by column key, or an array of cells. */
  @property({ type: Array }) rows: readonly TableRow[] = [];

  /** On unless it is `false`. */
  @property({ converter: (value) => value !== 'false' }) sortable = true;

  @state() private sort?: TableSort;
  @state() private query = '';
  @state() private chartView?: ReturnType<typeof createChartView>;

  protected readonly definition = tableBlock;
  private model?: TableModel;
  private modelEnvironment?: MarkdownEnvironment;
  private layouts: ColumnLayout[] = [];
  private order: number[] = [];
  private describeRow?: BodyContent['describe'];
  private body?: TableBody;
  private isFilling = false;
  private readonly copier = new CopyController(this, () => this.export('copy', '\t'));

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.normal) return;
    const { environment, normal } = this;
    const { columns } = normal;
    const rows = normal.rows.length > MAX_ROWS ? normal.rows.slice(0, MAX_ROWS) : normal.rows;
    const isNew = environment !== this.modelEnvironment || differsAsJson(columns, this.model?.columns);
    if (isNew) this.replaceModel(columns, environment);
    const model = this.model!;
    model.setRows(rows);
    const order = model.order(
      normal.sortable ? this.sort : undefined,
      rows.length < FILTER_FROM_ROWS ? '' : this.query,
    );
    this.order = order ?? this.order.filter((index) => index < rows.length);
    if (!order) this.context.pending.track(nextTask().then(() => this.requestUpdate()));

    const layouts = columns.map((column, index) => layoutOf(column, model.profiles[index]!));
    if (isNew || layouts.some(({ align }, index) => align !== this.layouts[index]?.align)) {
      this.describeRow = (row, open) => {
        const cells = cellsOf(row, columns).map((cell) => inlineViews(cell, environment, open));
        return view(
          'tr',
          undefined,
          cells.map((cell, index) => view('td', { class: layouts[index]!.align }, cell)),
        );
      };
    }
    this.layouts = layouts;
  }

  /** The reader's sort and filter carry over while the columns only grow, and end with another table. */
  private replaceModel(columns: TableColumn[], environment: MarkdownEnvironment): void {
    if (this.model?.columns.some(({ label }, index) => !columns[index]?.label.startsWith(label))) {
      this.sort = undefined;
      this.query = '';
    }
    this.model = new TableModel(columns, environment);
    this.modelEnvironment = environment;
  }

  protected renderBlock({ columns, rows }: TableProps): TemplateResult {
    const chart = this.offersChart ? this.chartView?.(this.model!, this.order, this.context) : undefined;
    const isOver = rows.length > MAX_ROWS;
    const remark =
      this.query && rows.length && !this.order.length
        ? this.say('noMatch')
        : isOver && this.say('overLimit', { count: MAX_ROWS });
    const hasHeader = columns.some(({ label }) => label);
    return html`<div class="frame" part="frame">
      ${this.renderBar(rows.length)} ${chart}
      <div class="scroller" ?hidden=${!!chart} tabindex="0" role="group" aria-label=${this.say('table')} dir="auto">
        <table
          part="table"
          class=${rows.length > SAMPLE_ROWS ? 'long' : 'short'}
          ${cssVariables(trackVariables(this.layouts))}
        >
          <thead ?hidden=${!hasHeader}>
            <tr>
              ${columns.map((column, index) => this.renderHeader(column, index))}
            </tr>
          </thead>
        </table>
      </div>
      ${remark ? html`<p class="empty" role="status">${remark}</p>` : nothing}
    </div>`;
  }

  private get offersChart(): boolean {
    return this.normal!.rows.length > 1 && this.model!.chartColumns().values.length > 0;
  }

  private renderChartButton(): TemplateResult {
    const label = this.say('showChart');
    const toggle = (): void => this.context.pending.track(this.toggleChart());
    return html`<button
      class="tool"
      part="button"
      aria-label=${label}
      title=${label}
      aria-pressed=${!!this.chartView}
      @click=${toggle}
    >
      ${BARS}
    </button>`;
  }

  private async toggleChart(): Promise<void> {
    if (this.chartView) {
      this.chartView = undefined;
    } else {
      const [{ createChartView }] = await Promise.all([import('./chart-view.js'), loadElement('outkit-chart')]);
      this.chartView = createChartView(() => this.requestUpdate());
    }
    this.interact('view', { view: this.chartView ? 'chart' : 'table' });
  }

  private renderBar(count: number): TemplateResult {
    const shown = this.order.length;
    const summary = this.say(shown < count ? 'someRows' : count === 1 ? 'oneRow' : 'rows', { shown, count });
    const [filter, save] = [this.say('filter'), this.say('downloadCsv')];
    return html`<div class="bar">
      <span class="bar-title">${summary}</span>
      ${
        count < FILTER_FROM_ROWS
          ? nothing
          : html`<input
              type="search"
              part="filter"
              aria-label=${filter}
              placeholder=${filter}
              .value=${this.query}
              @input=${this.onFilter}
            />`
      }
      ${this.offersChart ? this.renderChartButton() : nothing} ${this.copier.render(this.context.strings)}
      <button class="tool" part="button" aria-label=${save} title=${save} @click=${this.onDownload}>
        ${icon('download')}
      </button>
    </div>`;
  }

  private renderHeader({ label }: TableColumn, index: number): TemplateResult {
    const { sortable, rows, columns } = this.normal!;
    const { align, least } = this.layouts[index]!;
    const direction = sortable && this.sort?.column === index ? this.sort.direction : undefined;
    const open = !rows.length && this.endingAt(index, columns.length) !== 'whole';
    const text = html`<span ${views(inlineViews(label, this.environment, open))}></span>`;
    const width = cssVariables({ '--_least': `${least}ch` });
    return html`<th scope="col" part="header" class=${align ?? 'left'} aria-sort=${direction ?? nothing} ${width}>
      ${sortable && label ? html`<button @click=${() => this.sortBy(index)}>${text}<i class="arrows"></i></button>` : text}
    </th>`;
  }

  protected override updated(): void {
    const table = this.renderRoot.querySelector('table');
    if (this.body?.table !== table) this.body = table ? new TableBody(table) : undefined;
    if (!this.syncBody() && !this.isFilling) this.context.pending.track(this.fillBody());
  }

  private syncBody(): boolean {
    if (!this.body || !this.normal) return true;
    const { rows } = this.normal;
    const openRow = this.ending === 'whole' ? -1 : rows.length - 1;
    return this.body.sync({ rows, order: this.order, openRow, describe: this.describeRow! });
  }

  private async fillBody(): Promise<void> {
    this.isFilling = true;
    try {
      do await nextTask();
      while (!this.syncBody());
    } finally {
      this.isFilling = false;
    }
  }

  /** Each click goes on: ascending, descending, and back to the order given. */
  private sortBy(index: number): void {
    const current = this.sort?.column === index ? this.sort.direction : undefined;
    const direction = current === 'descending' ? undefined : current ? 'descending' : 'ascending';
    this.sort = direction && { column: index, direction };
    this.interact('sort', { column: this.normal!.columns[index]!.key, index, direction: direction ?? 'none' });
  }

  private onFilter(event: Event): void {
    this.query = (event.target as HTMLInputElement).value;
    this.interact('filter', { query: this.query });
  }

  private onDownload(): void {
    // The byte order mark makes Excel read the file as UTF-8.
    download('table.csv', 'text/csv;charset=utf-8', `\ufeff${this.export('download', ',')}\r\n`);
  }

  /** The rows as the reader has sorted and filtered them. */
  private export(action: string, separator: ',' | '\t'): string {
    const model = this.model!;
    const header = model.columns.map(({ label }) => plainText(label, this.environment));
    this.interact(action, { rows: this.order.length });
    return toDelimited([header, ...this.order.map((index) => model.textsAt(index))], separator);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-table': OutkitTable;
  }
}
