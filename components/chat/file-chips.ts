import { css, html, nothing, type TemplateResult } from 'lit';
import type { ChatFile } from '../../src/chat/message.js';
import type { BlockContext } from '../base/context.js';
import { imageAccess } from '../base/image-policy.js';

/** The files of a message or a draft. `after` adds a control to each. */
export function fileChips(
  files: readonly ChatFile[],
  { imageHosts }: BlockContext,
  after?: (file: ChatFile) => unknown,
): unknown {
  const chip = (file: ChatFile): TemplateResult => {
    const { url = '', mediaType = '', filename } = file;
    const showsPicture = mediaType.startsWith('image/') && imageAccess(url, imageHosts).kind === 'allowed';
    return html`<li>
      ${showsPicture ? html`<img src=${url} alt="" />` : nothing}<span>${filename || mediaType}</span>${after?.(file)}
    </li>`;
  };
  return files.length
    ? html`<ul class="files">
        ${files.map(chip)}
      </ul>`
    : nothing;
}

export const fileChipStyles = css`
  .files {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
    margin: 0;
    padding: 0;
    font-size: 0.8125em;
  }
  .files li {
    display: flex;
    align-items: center;
    max-width: min(100%, 18em);
    min-height: 3em;
    padding: 0.25em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background-color: var(--_bg-subtle);
  }
  .files img {
    width: 2.4em;
    height: 2.4em;
    border-radius: calc(var(--_radius) / 2);
    object-fit: cover;
  }
  .files span {
    padding-inline: 0.55em;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
`;
