import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { textBlock, type TextProps } from '../../src/blocks/definitions/text.js';
import type { ParsedText } from '../../src/markdown/parsed-text.js';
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

  /** `prose`, `lead`, `caption` or `indented`. */
  @property() variant = 'prose';

  /** The nodes of `content`, which spare a parse. They are ignored once `content` is another text. @internal */
  @property({ attribute: false }) parsed?: ParsedText;

  protected readonly definition = textBlock;

  protected renderBlock({ content, variant, parsed }: TextProps): TemplateResult {
    const prose = markdown(parsed ?? content, this.environment, this.ending);
    return html`<div class="surface">
      <div class="prose" part="prose" data-variant=${variant} ${prose}></div>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-text': OutkitText;
  }
}
