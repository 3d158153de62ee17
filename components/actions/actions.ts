import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { actionsBlock, type ActionsProps, type Choice } from '../../src/blocks/definitions/actions.js';
import { BlockElement } from '../base/block-element.js';

/**
 * Buttons and suggested replies. One that is still arriving cannot be pressed.
 *
 * @csspart button - Each button.
 * @fires outkit-interaction - `select`, with `{ index, label, value }`.
 */
export class OutkitActions extends BlockElement<ActionsProps> {
  static override styles = [
    BlockElement.styles,
    css`
      div {
        display: flex;
        flex-wrap: wrap;
        gap: 0.5em;
      }
      .button {
        border-radius: calc(var(--_radius) * 2.4);
        border-color: color-mix(in srgb, var(--_primary) 55%, var(--_border));
        text-align: start;
        overflow-wrap: anywhere;
      }
      .button:hover:enabled {
        border-color: var(--_primary);
      }
    `,
  ];

  /** Each is `{ label, value }`, or a label. */
  @property({ type: Array }) items: readonly (Partial<Choice> | string)[] = [];

  protected readonly definition = actionsBlock;

  protected renderBlock({ items }: ActionsProps): TemplateResult {
    const buttons = items.map(({ label, value }, index) => {
      const select = (): boolean => this.interact('select', { index, label, value });
      const isUnfinished = this.endingAt(index, items.length) !== 'whole';
      return html`<button class="button" part="button" dir="auto" ?disabled=${isUnfinished} @click=${select}>
        ${label}
      </button>`;
    });
    return html`<div>${buttons}</div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-actions': OutkitActions;
  }
}
