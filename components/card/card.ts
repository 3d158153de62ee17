import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { cardBlock, type Card, type CardProps } from '../../src/blocks/definitions/card.js';
import { plainText } from '../../src/markdown/inline/parser.js';
import { ListElement, type Fill } from '../prose/list-element.js';
import { markdownStyles } from '../prose/markdown.styles.js';
import { linkTo, parseUrl } from '../base/url-policy.js';
import { cardStyles } from './card.styles.js';

/**
 * One card from its own properties, or a grid of them from `items`.
 *
 * @csspart frame - Each card.
 * @csspart title - Each title.
 * @csspart link - The link of a card that has a `url`.
 * @fires outkit-interaction - `select`, with `{ index, title, url }`. Cancelling it keeps the link from opening.
 */
export class OutkitCard extends ListElement<CardProps> {
  static override uses = ['outkit-image'];
  static override styles = [ListElement.styles, markdownStyles, cardStyles];

  /** The card's heading. */
  @property() override title = '';

  /** A muted line under the title. */
  @property() subtitle = '';

  /** Markdown. */
  @property() content = '';

  /** The address of a picture. */
  @property() image = '';

  /** Where the card leads. */
  @property() url = '';

  /** A word beside the title. */
  @property() badge = '';

  /** Several cards, each with these same fields. */
  @property({ type: Array }) items: readonly (Partial<Card> | string)[] = [];

  protected readonly definition = cardBlock;

  protected renderBlock(): TemplateResult {
    return html`<ul class="cards">
      ${this.renderItems((card, fill, index) => this.renderCard(card, fill, index))}
    </ul>`;
  }

  private renderCard(card: Card, fill: Fill, index: number): TemplateResult {
    const { title, subtitle, content, image, badge } = card;
    return html`<li class="frame" part="frame" dir="auto">
      ${image ? html`<outkit-image nested .outerContext=${this.context} .url=${image} .alt=${plainText(title)}></outkit-image>` : nothing}
      <div class="body">
        <div class="head">
          <div class="title" part="title" ${fill(title, 'label')}></div>
          ${badge ? html`<span class="badge">${badge}</span>` : nothing}
        </div>
        <div class="subtitle" ${fill(subtitle, 'label')}></div>
        <div class="prose" ${fill(content)}></div>
        ${this.renderLink(card, index)}
      </div>
    </li>`;
  }

  /** It names its host, so that the reader knows where the card leads. */
  private renderLink({ title, url }: Card, index: number): TemplateResult | typeof nothing {
    const link = url && linkTo(url);
    if (!link) return nothing;
    const place = parseUrl(url)?.hostname.replace(/^www\./, '') || url;
    const select = (event: Event): void => {
      if (!this.interact('select', { index, title, url })) event.preventDefault();
    };
    return html`<a
      class="go"
      part="link"
      href=${link.href}
      target=${link.target ?? nothing}
      rel=${link.rel}
      @click=${select}
    >
      <span class="unseen">${plainText(title)}</span> ${place} <span aria-hidden="true">&rarr;</span>
    </a>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-card': OutkitCard;
  }
}
