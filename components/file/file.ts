import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { fileBlock, type FileProps } from '../../src/blocks/definitions/file.js';
import { BlockElement } from '../base/block-element.js';
import { drawIcon, icon } from '../base/icons.js';
import { linkTo, parseUrl } from '../base/url-policy.js';
import { filenameOf } from './filename.js';

const PAGE = drawIcon('M6 3h8l4.5 4.5V21H6zM13.5 3v5h5');

/**
 * A file that came with an answer. One that carries its own bytes can be saved, but never opens in the page.
 *
 * @csspart frame - The link.
 * @fires outkit-interaction - `download`, with `{ url, name, mediaType }`. Cancelling it keeps the link from opening.
 */
export class OutkitFile extends BlockElement<FileProps> {
  static override styles = [
    BlockElement.styles,
    css`
      .frame {
        display: inline-flex;
        align-items: center;
        gap: 0.8em;
        max-width: 100%;
        padding: 0.6em 1em;
        color: inherit;
        font-size: 0.875em;
        line-height: 1.35;
        text-decoration: none;
        vertical-align: top;
        overflow-wrap: anywhere;
      }
      [href]:hover {
        background-color: var(--_bg-subtle);
      }
      .icon {
        color: var(--_muted);
        font-size: 1.2em;
      }
      small {
        display: block;
        color: var(--_muted);
      }
    `,
  ];

  /** Its address, or its bytes as a `data:` URL. */
  @property() url = '';

  /** Its file name. */
  @property() name = '';

  /** Such as `application/pdf`. */
  @property({ attribute: 'media-type' }) mediaType = '';

  protected readonly definition = fileBlock;

  protected renderBlock(file: FileProps): TemplateResult {
    const { url, name, mediaType } = file;
    const isEmbedded = /^data:[^,]*,/.test(url);
    const link = isEmbedded ? undefined : linkTo(url);
    // Whatever type it claims, the browser can only save it.
    const href = isEmbedded ? url.replace(/^data:[^;,]*/, 'data:application/octet-stream') : link?.href;
    const filename = filenameOf(file);
    const select = (event: Event): void => {
      if (href && !this.interact('download', { url, name, mediaType })) event.preventDefault();
    };
    return html`<a
      class="frame"
      part="frame"
      href=${href ?? nothing}
      target=${link?.target ?? nothing}
      rel=${link?.rel ?? nothing}
      download=${isEmbedded ? filename : nothing}
      @click=${select}
    >
      ${PAGE}<span>${filename}<small>${(link && parseUrl(url)?.host) || mediaType}</small></span
      >${href ? icon('download') : nothing}
    </a>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-file': OutkitFile;
  }
}
