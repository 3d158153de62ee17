import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { paragraphs } from '../../src/blocks/base/markdown-form.js';
import { cardBlock, type Card, type CardProps } from '../../src/blocks/definitions/card.js';
import { plainText } from '../../src/markdown/inline/parser.js';
import { CopyController } from '../base/copy-controller.js';
import { headingRole } from '../base/heading-role.js';
import { drawIcon } from '../base/icons.js';
import { ListElement, type Fill } from '../prose/list-element.js';
import { markdownStyles } from '../prose/markdown.styles.js';
import { linkTo, parseUrl } from '../base/url-policy.js';
import { cardStyles } from './card.styles.js';

const TONE_ICONS = { positive: drawIcon('M12 6v12M6 12h12'), negative: drawIcon('M6 12h12') };
/** A list's marker with its indentation, which plain text keeps, or a heading's marks, which it drops. */
const LINE_START = /^(?:(\s*(?:[-*+]|\d+[.)]) )|#+ )?/;

/** A line as plain text. A link keeps its address, which the reader could not follow otherwise. */
function plainLine(line: string): string {
  const [start = '', marker = ''] = LINE_START.exec(line) ?? [];
  return (
    marker +
    plainText(
      line
        .slice(start.length)
        .replace(/\[([^\]]+)\]\((\S+)\)/g, '$1 (<$2>)')
        .trimEnd(),
    )
  );
}

function textOf({ title, subtitle, content }: Card): string {
  return paragraphs(title, subtitle, content).split('\n').map(plainLine).join('\n');
}

/**
 * One card from its own properties, or a grid of them from `items`.
 *
 * @csspart frame - Each card.
 * @csspart title - Each title.
 * @csspart button - The Copy button of a card that has `copy`.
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

  /** Several cards, each with these same fields, and perhaps `tone`, `copy` and `level`. */
  @property({ type: Array }) items: readonly (Partial<Card> | string)[] = [];

  protected readonly definition = cardBlock;
  /** By the index of their card. */
  private readonly copiers = new Map<number, CopyController>();

  protected renderBlock({ items }: CardProps): TemplateResult {
    const cards = this.renderItems(
      (card, fill, index) => this.renderCard(card, fill, index),
      // A button's feedback is no part of its card, so a card that has one is always rendered again.
      (index) => items[index]?.copy && Symbol(),
    );
    return html`<ul class="cards ${items[0]?.tone ? 'sides' : ''}" dir="auto">
      ${cards}
    </ul>`;
  }

  private renderCard(card: Card, fill: Fill, index: number): TemplateResult {
    const { title, subtitle, content, image, badge, tone, level, copy } = card;
    // The first card gives the row its direction, which it could not if it had one of its own.
    return html`<li
      class="frame ${tone ?? ''} ${copy ? 'draft' : ''}"
      part="frame"
      dir=${index === 0 ? nothing : 'auto'}
    >
      ${image ? html`<outkit-image nested exportparts="image,placeholder" .outerContext=${this.context} .url=${image} .alt=${plainText(title)}></outkit-image>` : nothing}
      <div class="body">
        <div class="head">
          ${tone ? TONE_ICONS[tone] : nothing}
          <div
            class="title"
            part="title"
            role=${headingRole(title ? level : undefined)}
            aria-level=${(title && level) || nothing}
            ${fill(title, 'label')}
          ></div>
          ${badge ? html`<span class="badge">${badge}</span>` : nothing}
          ${copy ? html`<div class="copy">${this.copierAt(index).render(this.context.strings)}</div>` : nothing}
        </div>
        <div class="subtitle" ${fill(subtitle, 'label')}></div>
        <div class="prose" ${fill(content)}></div>
        ${this.renderLink(card, index)}
      </div>
    </li>`;
  }

  private copierAt(index: number): CopyController {
    const currentText = (): string =>
      this.normal?.items
        .slice(index, index + 1)
        .map(textOf)
        .join('') ?? '';
    const copier = this.copiers.get(index) ?? new CopyController(this, currentText);
    this.copiers.set(index, copier);
    return copier;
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
