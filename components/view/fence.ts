import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { codeBlock } from '../../src/blocks/definitions/code.js';
import { createBlock } from '../../src/core/wire.js';
import { NestedElement } from '../base/nested-element.js';
import { blockList } from '../block-list/block-list.js';
import { blockListStyles } from '../block-list/block-list.styles.js';

/** Shows a fence that stands inside prose, such as in a list, as a block, so that `fences` and `views` apply. @internal */
export class OutkitFence extends NestedElement {
  static override styles = [NestedElement.styles, blockListStyles];

  @property({ attribute: false }) code = '';
  @property({ attribute: false }) language = '';
  @property({ attribute: false }) filename = '';
  @property({ attribute: false }) streaming = false;

  protected override render(): TemplateResult {
    const { code, language, filename } = this;
    const block = createBlock(codeBlock.name, { code, language, filename });
    return html`<div class="blocks" ${blockList([block], this.streaming ? 'open' : 'whole', this.context)}></div>`;
  }
}
