// The page's own buttons under each answer.
import { css, html, type TemplateResult } from 'lit';
import type { AnswerAction } from '../base/events.js';
import { drawIcon } from '../base/icons.js';
import { iconButton } from '../base/controls.js';

const PATH_DATA = /^m\s*[-.\d][-+.,\s\dmlhvcsqtaze]*$/i;
const SVG_START = /^(?:<\?xml[^>]*>\s*)?<svg\b/;
const IMAGE_URL = /^(?:https?:|data:image\/|blob:|\.{0,2}\/)|^[^\s<:]+\.(?:svg|png|jpe?g|gif|webp|avif)(?:[?#]|$)/i;
/** One emoji, however many code points it takes, or one or two letters or signs. */
const GLYPH = /^(?:\p{Extended_Pictographic}[\p{Extended_Pictographic}\p{Emoji_Component}]*|(?:\P{M}\p{M}*){1,2})$/u;

export const isGlyph = (text: string): boolean => GLYPH.test(text);

/** As a mask the markup is an image, where no script runs and nothing loads, and it takes the button's colour. */
function maskOf(markup: string): TemplateResult {
  const svg = markup.includes('xmlns=') ? markup : markup.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
  return html`<span class="icon mask" .style=${`--_mask:url("data:image/svg+xml,${encodeURIComponent(svg)}")`}></span>`;
}

/** The text of an icon never becomes part of the page's markup. One of no known kind gives nothing. */
function pictureOf(icon: string): TemplateResult | undefined {
  if (isGlyph(icon)) return html`<span aria-hidden="true">${icon}</span>`;
  if (PATH_DATA.test(icon)) return drawIcon(icon);
  if (SVG_START.test(icon)) return maskOf(icon);
  return IMAGE_URL.test(icon) ? html`<img class="icon" src=${icon} alt="" />` : undefined;
}

/** An action without a picture shows its label. */
export function actionButton({ name, label, icon }: AnswerAction, onPress: (name: string) => void): TemplateResult {
  const words = label || name;
  const picture = (typeof icon === 'string' && pictureOf(icon.trim())) || html`${words}`;
  return iconButton(picture, words, () => onPress(name), { part: 'action' });
}

export const actionStyles = css`
  .mask {
    background-color: currentColor;
    -webkit-mask: var(--_mask) center / contain no-repeat;
    mask: var(--_mask) center / contain no-repeat;
  }
  img.icon {
    object-fit: contain;
  }
  @media (forced-colors: active) {
    .mask {
      background-color: ButtonText;
    }
  }
`;
