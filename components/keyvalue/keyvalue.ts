import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { keyValueBlock, type KeyValueProps } from '../../src/blocks/definitions/keyvalue.js';
import { ListElement } from '../prose/list-element.js';
import { markdownStyles } from '../prose/markdown.styles.js';

/**
 * The attributes of one thing.
 *
 * @csspart frame - The box.
 * @csspart item - Each row.
 */
export class OutkitKeyValue extends ListElement<KeyValueProps> {
  static override styles = [
    ListElement.styles,
    markdownStyles,
    css`
      dl {
        margin: 0;
        font-size: 0.875em;
        line-height: 1.45;
      }
      dl > div {
        display: grid;
        grid-template-columns: min(36%, 14em) minmax(0, 1fr);
        gap: 1em;
        padding: 0.62em 1em;
      }
      dl > div + div {
        border-top: 1px solid var(--_border);
      }
      dt {
        color: var(--_muted);
      }
      dd {
        margin: 0;
        font-weight: 500;
      }
    `,
  ];

  /** A list of `{ label, value }`, or one object. */
  @property({ type: Array }) items: readonly { label: string; value?: unknown }[] | Record<string, unknown> = [];

  protected readonly definition = keyValueBlock;

  protected renderBlock(): TemplateResult {
    const rows = this.renderItems(
      ({ label, value }, fill) =>
        html`<div part="item">
          <dt ${fill(label, 'label')}></dt>
          <dd class="prose" ${fill(value, 'label')}></dd>
        </div>`,
    );
    return html`<dl class="frame" part="frame" dir="auto">${rows}</dl>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-keyvalue': OutkitKeyValue;
  }
}
