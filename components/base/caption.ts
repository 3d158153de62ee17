import { css, html, nothing, type TemplateResult } from 'lit';
import type { Caption } from '../../src/blocks/base/caption.js';

/** The title and description at the top of a block's frame. Like those of `meta`, they are plain text. */
export function renderCaption({ title, description }: Caption): TemplateResult | typeof nothing {
  if (!title && !description) return nothing;
  return html`<div class="caption" dir="auto">
    <div part="title">${title}</div>
    <div class="description">${description}</div>
  </div>`;
}

export const captionStyles = css`
  .caption {
    padding-block: 0.7em 0;
    padding-inline: 0.875em 2.5em;
    font-weight: 620;
    line-height: 1.45;
    break-after: avoid;
  }
  .description {
    color: var(--_muted);
    font-size: 0.875em;
    font-weight: 400;
  }
`;
