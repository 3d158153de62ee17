import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { accordionBlock, type PanelsProps } from '../../src/blocks/definitions/panels.js';
import type { WireBlock } from '../../src/core/types.js';
import { chevron, disclosureStyles, isOpenAfter } from '../base/disclosure.js';
import { ListElement } from '../prose/list-element.js';
import { panelStyles, renderPanel } from '../block-list/panel.js';

/**
 * Sections that fold. Any number can be open, and find-in-page opens the one it needs.
 *
 * @csspart frame - The box.
 * @csspart title - The line that folds each section.
 * @csspart prose - Each section's text.
 * @fires outkit-interaction - `toggle`, with `{ index, label, open }`.
 */
export class OutkitAccordion extends ListElement<PanelsProps> {
  static override uses = ['outkit-text'];
  static override styles = [
    ListElement.styles,
    panelStyles,
    disclosureStyles,
    css`
      details + details {
        border-top: 1px solid var(--_border);
      }
      summary {
        justify-content: space-between;
        padding: 0.65em 0.7em 0.65em 1.07em;
        font-size: 0.9375em;
        font-weight: 550;
      }
      summary:hover {
        background-color: var(--_bg-subtle);
      }
      summary:focus-visible {
        outline-offset: -2px;
      }
      .panel {
        padding: 0.2em 1em 0.9em;
      }
    `,
  ];

  /** Each is `{ label, content, blocks }`. */
  @property({ type: Array }) items: readonly { label: string; content?: string; blocks?: readonly WireBlock[] }[] = [];

  protected readonly definition = accordionBlock;

  protected renderBlock(): TemplateResult {
    const sections = this.renderItems((panel, fill, index, ending) => {
      const { label } = panel;
      const report = (event: Event): boolean => this.interact('toggle', { index, label, open: isOpenAfter(event) });
      return html`<details @toggle=${report}>
        <summary part="title" dir="auto"><span ${fill(label || `${index + 1}`, 'label')}></span>${chevron}</summary>
        <div class="panel">${renderPanel(panel, fill, ending, this.context)}</div>
      </details>`;
    });
    return html`<div class="frame" part="frame">${sections}</div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-accordion': OutkitAccordion;
  }
}
