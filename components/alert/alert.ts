import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { alertBlock, type AlertProps, type AlertVariant } from '../../src/blocks/definitions/alert.js';
import { BlockElement } from '../base/block-element.js';
import { headingRole } from '../base/heading-role.js';
import { icon } from '../base/icons.js';
import { DEFAULT_STRINGS } from '../base/strings.js';
import { markdown } from '../prose/directive.js';
import { markdownStyles } from '../prose/markdown.styles.js';
import { alertStyles } from './alert.styles.js';

/** A tag such as `[!NOTE]` is English in an answer of any language, and so is the title that is made of it. */
const TAG_TITLES = ['info', 'tip', 'important', 'success', 'warning', 'caution', 'error'] as const;

/**
 * A callout.
 *
 * @csspart frame - The box.
 * @csspart title - The title.
 * @csspart message - The message.
 */
export class OutkitAlert extends BlockElement<AlertProps> {
  static override styles = [BlockElement.styles, markdownStyles, alertStyles];

  /** `info`, `tip`, `success`, `warning` or `error`. */
  @property() variant: AlertVariant = 'info';

  /** A heading above the message. */
  @property() override title = '';

  /** Markdown. */
  @property() message = '';

  /** Makes the title a heading of this level. */
  @property({ type: Number }) level?: number;

  protected readonly definition = alertBlock;

  protected renderBlock({ variant, title, message, level }: AlertProps): TemplateResult {
    const tag = TAG_TITLES.find((name) => DEFAULT_STRINGS[name] === title);
    const heading = markdown(tag ? this.say(tag) : title, this.environment, message ? 'whole' : this.ending, 'label');
    return html`<div class="frame ${variant}" part="frame" role="note" dir="auto" aria-label=${this.say(variant)}>
      ${icon(variant)}
      <div class="body">
        ${title ? html`<div class="title" part="title" role=${headingRole(level)} aria-level=${level ?? nothing} ${heading}></div>` : nothing}
        <div class="prose" part="message" ${markdown(message, this.environment, this.ending)}></div>
      </div>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-alert': OutkitAlert;
  }
}
