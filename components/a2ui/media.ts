// Pictures, video and sound. Unless the page allows their host, nothing is requested until the reader asks.
import { html, nothing, type TemplateResult } from 'lit';
import type { ContentOf } from '../../src/a2ui/catalog.js';
import { drawIcon } from '../base/icons.js';
import { imageAccess, type ImageAccess } from '../base/image-policy.js';
import { phrase } from '../base/words.js';
import { STROKES, VIDEO_ICON } from './icons.js';
import type { Place } from './place.js';

const EMBEDDED_MEDIA = /^data:(audio|video)\//i;

interface Media {
  url: string;
  access: ImageAccess;
  icon: string;
  /** What it is, in words. */
  title: string;
  /** The words for when it cannot be loaded. */
  failure: string;
}

/** What stands in for `media`, or nothing once it may load. */
function placeholderOf({ url, access, icon, title, failure }: Media, place: Place): TemplateResult | undefined {
  const { state, host, node, element } = place;
  const face = (note: string): TemplateResult =>
    html`${drawIcon(icon)}<span class="words"><span class="alt">${title}</span> <small>${note}</small></span>`;
  if (access.kind === 'refused' || state.failed === url) {
    const note = url ? failure : '';
    return html`<div class="placeholder" part="placeholder" title=${note || nothing}>${face(note)}</div>`;
  }
  if (access.kind === 'allowed' || state.askedFor === url) return undefined;
  // A button cannot hold another, and a press there means the outer one.
  if (node.closest(({ shown }) => shown?.content.type === 'Button'))
    return html`<div class="placeholder" part="placeholder">${face('')}</div>`;
  const offer = phrase(host.getEnvironment().context.strings, 'loadImage', { host: access.host });
  const load = (): void => {
    if (!host.mayLoad(url)) return;
    place.change({ askedFor: url });
    element.querySelector<HTMLElement>('img, video, audio')?.focus({ preventScroll: true });
  };
  return html`<button type="button" class="placeholder" part="placeholder" title=${offer} @click=${load}>
    ${face(offer)}
  </button>`;
}

export function renderImage({ url, description, fit, variant }: ContentOf<'Image'>, place: Place): TemplateResult {
  const { strings, imageHosts } = place.host.getEnvironment().context;
  const alt = description || place.shown.label;
  const access = imageAccess(url, imageHosts);
  const icon = variant === 'avatar' ? STROKES.person : STROKES.photo;
  const picture =
    placeholderOf({ url, access, icon, title: alt || strings.image, failure: strings.imageFailed }, place) ??
    html`<img
      part="image"
      tabindex="-1"
      referrerpolicy="no-referrer"
      data-fit=${fit}
      alt=${alt}
      src=${url}
      @error=${() => place.change({ failed: url })}
    />`;
  return html`<div class="media ${variant}">${picture}</div>`;
}

export function renderPlayer(
  { type, url, description }: ContentOf<'Video' | 'AudioPlayer'>,
  place: Place,
): TemplateResult {
  const { strings, imageHosts } = place.host.getEnvironment().context;
  const isVideo = type === 'Video';
  const title = description || place.shown.label || (isVideo ? strings.video : strings.audio);
  const access: ImageAccess = EMBEDDED_MEDIA.test(url) ? { kind: 'allowed', host: '' } : imageAccess(url, imageHosts);
  const icon = isVideo ? VIDEO_ICON : STROKES.volumeUp;
  const placeholder = placeholderOf({ url, access, icon, title, failure: strings.mediaFailed }, place);
  const fail = (): void => place.change({ failed: url });
  if (isVideo) {
    const video = html`<video
      controls
      playsinline
      preload="metadata"
      aria-label=${title}
      src=${url}
      @error=${fail}
    ></video>`;
    return html`<div class="media video">${placeholder ?? video}</div>`;
  }
  const audio = html`${description ? html`<div class="label" dir="auto">${description}</div>` : nothing}
    <audio controls preload="metadata" aria-label=${title} src=${url} @error=${fail}></audio>`;
  return html`<div class="sound">${placeholder ?? audio}</div>`;
}
