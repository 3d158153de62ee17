import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { textBlock, type TextProps } from '../../src/blocks/definitions/text.js';
import type { ParsedText } from '../../src/markdown/parsed-text.js';
import { BlockElement } from '../base/block-element.js';
import { markdownStyles } from '../prose/markdown.styles.js';
import { Prose } from '../prose/prose.js';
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
  private prose?: Prose;
  private isGrowing = false;

  /**
   * Shows the next version of a text that is arriving, at once and without an update, which would cost more than the
   * new words do. Returns false, and does nothing, if an update is needed. @internal
   */
  grow(parsed: ParsedText): boolean {
    if (!this.prose || this.isUpdatePending) return false;
    this.isGrowing = true;
    this.content = parsed.text;
    this.parsed = parsed;
    this.isGrowing = false;
    this.prose.show(parsed, this.environment, this.ending);
    return true;
  }

  override requestUpdate(...change: Parameters<BlockElement<TextProps>['requestUpdate']>): void {
    if (!this.isGrowing) super.requestUpdate(...change);
  }

  protected renderBlock({ variant }: TextProps): TemplateResult {
    return html`<div class="surface"><div class="prose" part="prose" data-variant=${variant}></div></div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { normal } = this;
    const element = this.renderRoot.querySelector<HTMLElement>('.prose');
    if (this.prose?.element !== element) this.prose = element ? new Prose(element) : undefined;
    if (normal) this.prose?.show(normal.parsed ?? normal.content, this.environment, this.ending);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-text': OutkitText;
  }
}
