import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { checkboxBlock, type CheckboxItem, type CheckboxProps } from '../../src/blocks/definitions/checkbox.js';
import type { Props } from '../../src/core/types.js';
import { asRecords } from '../../src/protocols/fields.js';
import { cssVariables } from '../base/dom/css-variables.js';
import { ListElement, type Fill } from '../prose/list-element.js';
import { markdownStyles } from '../prose/markdown.styles.js';
import { checkboxStyles } from './checkbox.styles.js';

/**
 * A checklist with its progress.
 *
 * @csspart frame - The box.
 * @csspart item - Each row.
 * @fires outkit-interaction - `toggle`, with `{ index, label, checked, items }`.
 */
export class OutkitCheckbox extends ListElement<CheckboxProps> {
  static override styles = [ListElement.styles, markdownStyles, checkboxStyles];

  /** Each is `{ label, checked }`, or a label. */
  @property({ type: Array }) items: readonly (Partial<CheckboxItem> | string)[] = [];

  protected readonly definition = checkboxBlock;
  /** Each of the reader's choices as `{ index, label, checked }`, by its index. The label is as it was then. */
  private ticks = new Map<unknown, Props>();
  /** What a chat has kept of them. */
  private kept: unknown;

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const kept = this.context.inputs?.get(this);
    if (kept !== this.kept) this.ticks = new Map(asRecords(kept).map((tick) => [tick.index, tick]));
    this.kept = kept;
  }

  /**
   * The reader's tick outlasts new versions of its item, as they come while the list streams. It is dropped when the
   * item's own `checked` changes, or when another item takes its place.
   */
  private isChecked(item: CheckboxItem, index: number): boolean {
    const tick = this.ticks.get(index);
    if (!tick) return item.checked;
    if (tick.checked === !item.checked && item.label.startsWith(String(tick.label))) return !item.checked;
    this.ticks.delete(index);
    return item.checked;
  }

  protected renderBlock({ items }: CheckboxProps): TemplateResult {
    const states = items.map((item, index) => this.isChecked(item, index));
    const done = states.filter(Boolean).length;
    const progress = this.say('progress', { done, count: items.length });
    const rows = this.renderItems(
      (item, fill, index) => this.renderItem(item, fill, index),
      (index) => states[index],
    );
    return html`<div class="frame" part="frame">
      <div class="bar">
        <span class="bar-title">${progress}</span>
        <progress max=${items.length} value=${done} aria-label=${progress}></progress>
      </div>
      <ul>
        ${rows}
      </ul>
    </div>`;
  }

  private renderItem(item: CheckboxItem, fill: Fill, index: number): TemplateResult {
    const { label, depth } = item;
    const checked = this.isChecked(item, index);
    return html`<li part="item" dir="auto" ${cssVariables({ '--_depth': depth ?? 0 })}>
      <label>
        <input type="checkbox" .checked=${checked} @change=${() => this.toggle(index)} />
        <div class="prose" ${fill(label, 'label')}></div>
      </label>
    </li>`;
  }

  private toggle(index: number): void {
    const current = this.normal?.items;
    const item = current?.[index];
    if (!item) return;
    const checked = !this.isChecked(item, index);
    this.ticks.set(index, { index, label: item.label, checked });
    this.context.inputs?.set(this, [...this.ticks.values()]);
    // Lit must have recorded the click before a listener can assign items that take it back.
    this.requestUpdate();
    this.performUpdate();
    const items = current.map((each, at) => ({ ...each, checked: this.isChecked(each, at) }));
    this.interact('toggle', { index, label: item.label, checked, items });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-checkbox': OutkitCheckbox;
  }
}
