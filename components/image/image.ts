import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { imageBlock, type ImageProps } from '../../src/blocks/definitions/image.js';
import { BlockElement } from '../base/block-element.js';
import { drawIcon } from '../base/icons.js';
import { markdown } from '../prose/directive.js';
import { inlineStyles } from '../prose/markdown.styles.js';
import { imageAccess } from '../base/image-policy.js';
import { imageStyles } from './image.styles.js';

const PICTURE = drawIcon('M4 5h16v14H4zM4 16l5-5 4 4 2.5-2.5 4.5 4.5M15.5 9v.1');

/**
 * A picture. Unless the page allows its host, nothing is requested until the reader asks.
 *
 * @csspart image - The picture.
 * @csspart placeholder - What stands in for it until then.
 * @fires outkit-interaction - `load`, with `{ url }`.
 */
export class OutkitImage extends BlockElement<ImageProps> {
  static override styles = [BlockElement.styles, inlineStyles, imageStyles];

  /** The picture's address. */
  @property() url = '';

  /** What it shows, for the placeholder and for screen readers. */
  @property() alt = '';

  /** Inline markdown under it. */
  @property() caption = '';

  /** It stands within a line of text. */
  @property({ type: Boolean, reflect: true }) inline = false;

  /** The address that the reader agreed to load, and the one that failed. Neither holds for another `url`. */
  @state() private askedFor?: string;
  @state() private failed?: string;

  protected readonly definition = imageBlock;

  protected renderBlock(props: ImageProps): TemplateResult {
    const caption = markdown(props.caption, this.environment, this.ending, 'label');
    return html`<figure>
      ${this.renderPicture(props)}${props.caption ? html`<figcaption ${caption}></figcaption>` : nothing}
    </figure>`;
  }

  private renderPicture({ url, alt }: ImageProps): TemplateResult {
    const access = imageAccess(url, this.context.imageHosts);
    const label = (note: string): TemplateResult =>
      html`${PICTURE}<span><span class="alt">${alt || this.say('image')}</span> <small>${note}</small></span>`;
    if (access.kind === 'refused' || this.failed === url) {
      const note = url || !this.streaming ? this.say('imageFailed') : '';
      return html`<span class="placeholder" part="placeholder">${label(note)}</span>`;
    }
    if (access.kind === 'ask' && this.askedFor !== url) {
      return html`<button class="placeholder" part="placeholder" @click=${(event: Event) => this.load(event, url)}>
        ${label(this.say('loadImage', { host: access.host }))}
      </button>`;
    }
    const fail = (): void => {
      this.failed = url;
    };
    return html`<img part="image" tabindex="-1" referrerpolicy="no-referrer" alt=${alt} src=${url} @error=${fail} />`;
  }

  private async load(event: Event, url: string): Promise<void> {
    // The image may stand inside a link, which this click must not follow.
    event.preventDefault();
    if (!this.interact('load', { url })) return;
    this.askedFor = url;
    await this.updateComplete;
    this.renderRoot.querySelector('img')?.focus({ preventScroll: true });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-image': OutkitImage;
  }
}
