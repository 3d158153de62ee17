import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { statsBlock, type Stat, type StatsProps } from '../../src/blocks/definitions/stats.js';
import { ARROW_DOWN, ARROW_UP } from '../base/icons.js';
import { formatNumber } from '../base/locale.js';
import { ListElement, type Fill } from '../prose/list-element.js';
import { inlineStyles } from '../prose/markdown.styles.js';
import { statsStyles } from './stats.styles.js';

/** Gives a long number its separators. Four digits are left alone, since they may be a year. */
const grouped = (value: string, locale: string | undefined): string =>
  /^-?[1-9]\d{4,14}(\.\d{1,3})?$/.test(value) ? formatNumber(Number(value), locale) : value;

/** A change falls if it opens with a minus or "down", and rises with a plus, "up" or a number other than zero. */
function arrowOf(change: string): TemplateResult | typeof nothing {
  if (/^(-|−|down\b)/i.test(change)) return ARROW_DOWN;
  return /^(\+|up\b|[\d.]*[1-9])/i.test(change) ? ARROW_UP : nothing;
}

/**
 * Headline figures, each with its change.
 *
 * @csspart item - Each figure's tile.
 */
export class OutkitStats extends ListElement<StatsProps> {
  static override styles = [ListElement.styles, inlineStyles, statsStyles];

  /** Each is `{ label, value, change, good }`. */
  @property({ type: Array }) items: readonly Partial<Record<keyof Stat, string | number | boolean>>[] = [];

  protected readonly definition = statsBlock;

  protected renderBlock(): TemplateResult {
    const { locale } = this.context.strings;
    return html`<dl>${this.renderItems((stat, fill) => renderStat(stat, fill, locale))}</dl>`;
  }
}

function renderStat({ label, value, change, good }: Stat, fill: Fill, locale: string | undefined): TemplateResult {
  return html`<div class="frame" part="item" dir="auto">
    <dt ${fill(label, 'label')}></dt>
    <dd class="value" ${fill(grouped(value, locale), 'label')}></dd>
    ${change ? html`<dd class="change" data-good=${good ?? nothing}>${arrowOf(change)}<bdi>${change}</bdi></dd>` : nothing}
  </div>`;
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-stats': OutkitStats;
  }
}
