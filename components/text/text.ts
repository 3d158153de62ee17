import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { textBlock, type TextProps } from '../../src/blocks/definitions/text.js';
import { BlockElement } from '../base/block-element.js';
import { markdown } from '../prose/directive.js';
import { markdownStyles } from '../prose/markdown.styles.js';
import { textStyles } from './text.styles.js';

/**
 * Markdown, rendered as it streams.
 *
 * @csspart prose - The rendered text.
 * @csspart link - Each link.
 */
export class OutkitText extends BlockElement<TextProps> {
  static override styles = [BlockElement.styles, markdownStyles, textStyles];

  /** Markdown. Assigning a longer version costs only the new part. */
  @property() content = '';

  /** `prose`, `lead` or `caption`. */
  @property() variant = 'prose';

  protected readonly definition = textBlock;

  protected renderBlock({ content, variant }: TextProps): TemplateResult {
    return html`<div class="surface">
      <div class="prose" part="prose" data-variant=${variant} ${markdown(content, this.environment, this.ending)}></div>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-text': OutkitText;
  }
}
