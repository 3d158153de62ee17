import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Source } from '../../src/blocks/definitions/sources.js';
import { linkTo, siteOf } from '../base/url-policy.js';

/** What a citation shows of its source. It takes its theme from the element that it stands in. @internal */
export class OutkitCitationCard extends LitElement {
  static override styles = css`
    :host {
      inset: auto;
      box-sizing: border-box;
      width: max-content;
      margin: 0;
      padding: 0;
      overflow: visible;
      border: 1px solid var(--_border);
      border-radius: calc(var(--_radius) * 1.5);
      background-color: var(--_light, var(--_bg)) var(--_dark, var(--_bg-hover));
      box-shadow: 0 6px 24px color-mix(in srgb, black 16%, transparent);
      color: var(--_text);
      font: 400 var(--_font-size) / 1.45 var(--_font);
      letter-spacing: normal;
      text-align: start;
      white-space: normal;
      overflow-wrap: anywhere;
    }
    a {
      display: grid;
      box-sizing: border-box;
      max-width: 21em;
      gap: 0.25em;
      padding: 0.75em 0.95em 0.85em;
      color: inherit;
      text-decoration: none;
    }
    span {
      display: -webkit-box;
      -webkit-box-orient: vertical;
      overflow: hidden;
    }
    .site {
      -webkit-line-clamp: 1;
      color: var(--_primary-ink);
      font-size: 0.75em;
      font-weight: 500;
    }
    .title {
      -webkit-line-clamp: 3;
      font-size: 0.875em;
      font-weight: 600;
    }
    a[href]:hover .title {
      text-decoration: underline;
      text-underline-offset: 0.18em;
    }
    .snippet {
      -webkit-line-clamp: 5;
      color: var(--_muted);
      font-size: 0.8125em;
    }
    @media print {
      :host {
        display: none;
      }
    }
  `;

  @property({ attribute: false }) source: Source = { title: '', url: '' };

  protected override render(): TemplateResult {
    const { title, url, snippet } = this.source;
    const link = url ? linkTo(url) : undefined;
    const site = siteOf(url);
    // The keyboard has the citation itself for a link, so the card adds no tab stop.
    return html`<a
      href=${link?.href ?? nothing}
      target=${link?.target ?? nothing}
      rel=${link?.rel ?? nothing}
      tabindex=${link ? -1 : nothing}
    >
      ${site ? html`<span class="site">${site}</span>` : nothing}
      <span class="title" dir="auto">${title || url}</span>
      ${snippet ? html`<span class="snippet" dir="auto">${snippet}</span>` : nothing}
    </a>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-citation-card': OutkitCitationCard;
  }
}
