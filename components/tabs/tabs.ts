import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { tabsBlock, type PanelsProps } from '../../src/blocks/definitions/panels.js';
import type { WireBlock } from '../../src/core/types.js';
import { ListElement } from '../prose/list-element.js';
import { panelStyles, renderPanel } from '../block-list/panel.js';
import { tabsStyles } from './tabs.styles.js';

/**
 * Alternatives, one shown at a time. The arrow keys, Home and End move between them.
 *
 * @csspart frame - The box.
 * @csspart item - Each tab.
 * @csspart prose - Each panel's text.
 * @fires outkit-interaction - `select`, with `{ index, label }`.
 */
export class OutkitTabs extends ListElement<PanelsProps> {
  static override uses = ['outkit-text'];
  static override styles = [ListElement.styles, panelStyles, tabsStyles];

  /** Each is `{ label, content, blocks }`. */
  @property({ type: Array }) items: readonly { label: string; content?: string; blocks?: readonly WireBlock[] }[] = [];

  @state() private chosen = 0;

  protected readonly definition = tabsBlock;

  private get selected(): number {
    return Math.min(this.chosen, this.normal!.items.length - 1);
  }

  protected renderBlock(): TemplateResult {
    const isSelected = (index: number): boolean => index === this.selected;
    const tabs = this.renderItems(
      ({ label }, fill, index) =>
        html`<button
          role="tab"
          part="item"
          id="tab-${index}"
          aria-controls="panel-${index}"
          aria-selected=${isSelected(index)}
          tabindex=${isSelected(index) ? 0 : -1}
          @click=${() => this.select(index)}
          ${fill(label || `${index + 1}`, 'label')}
        ></button>`,
      isSelected,
    );
    const panels = this.renderItems(
      (panel, fill, index, ending) =>
        html`<div
          role="tabpanel"
          id="panel-${index}"
          aria-labelledby="tab-${index}"
          tabindex="0"
          ?hidden=${!isSelected(index)}
        >
          ${renderPanel(panel, fill, ending, this.context)}
        </div>`,
      isSelected,
    );
    return html`<div class="frame" part="frame">
      <div role="tablist" @keydown=${this.onKey}>${tabs}</div>
      ${panels}
    </div>`;
  }

  private select(index: number): void {
    if (index === this.selected) return;
    this.chosen = index;
    this.interact('select', { index, label: this.normal!.items[index]!.label });
  }

  private onKey(event: KeyboardEvent): void {
    const { length } = this.normal!.items;
    const forward = getComputedStyle(this).direction === 'rtl' ? -1 : 1;
    const goals = { ArrowRight: this.selected + forward, ArrowLeft: this.selected - forward, Home: 0, End: -1 };
    const goal = goals[event.key as keyof typeof goals] as number | undefined;
    if (goal === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.select((goal + length) % length);
    this.shadowRoot!.getElementById(`tab-${this.selected}`)!.focus();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-tabs': OutkitTabs;
  }
}
