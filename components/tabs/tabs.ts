import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { tabsBlock, type Panel, type PanelsProps } from '../../src/blocks/definitions/panels.js';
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

  private get panels(): Panel[] {
    return this.normal?.items ?? [];
  }

  /** The reader's choice, or the last tab if the list has become shorter than that. */
  private get selected(): number {
    return Math.min(this.chosen, this.panels.length - 1);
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
    const panel = this.panels[index];
    if (!panel || index === this.selected) return;
    this.chosen = index;
    this.interact('select', { index, label: panel.label });
  }

  /** The tab that `key` leads to, if it leads to one. The arrows wrap around. */
  private tabAfter(key: string): number | undefined {
    const count = this.panels.length;
    const rightward = getComputedStyle(this).direction === 'rtl' ? -1 : 1;
    switch (key) {
      case 'ArrowRight':
        return (this.selected + rightward + count) % count;
      case 'ArrowLeft':
        return (this.selected - rightward + count) % count;
      case 'Home':
        return 0;
      case 'End':
        return count - 1;
      default:
        return undefined;
    }
  }

  private onKey(event: KeyboardEvent): void {
    const index = this.tabAfter(event.key);
    if (index === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.select(index);
    this.renderRoot.querySelector<HTMLElement>(`#tab-${index}`)?.focus();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-tabs': OutkitTabs;
  }
}
