import { css } from 'lit';

/** A picture has its size before it loads, so nothing moves when it does. */
export const mediaStyles = css`
  .media {
    container: media / size;
    max-width: 100%;
    border-radius: var(--_radius);
  }
  .media > * {
    display: block;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    object-fit: cover;
  }
  .media > :is([data-fit='contain'], video) {
    object-fit: contain;
  }
  .media > [data-fit='fill'] {
    object-fit: fill;
  }
  .media > [data-fit='none'] {
    object-fit: none;
  }
  .media > [data-fit='scaleDown'] {
    object-fit: scale-down;
  }
  video {
    background-color: black;
  }
  .media.icon {
    width: 1.75em;
    height: 1.75em;
    border-radius: calc(var(--_radius) / 2);
  }
  .avatar {
    width: 2.75em;
    height: 2.75em;
    border-radius: 50%;
  }
  .down[data-align='center'] > * > .avatar {
    width: 5em;
    height: 5em;
  }
  .smallFeature {
    width: 6em;
    height: 6em;
  }
  .mediumFeature,
  .largeFeature,
  .header,
  .video {
    width: 30em;
    aspect-ratio: 16 / 9;
  }
  .header {
    aspect-ratio: 5 / 2;
  }
  :is(.largeFeature, .header, .video) {
    width: 60em;
  }
  .card .down[data-align='stretch'] > * > .mediumFeature {
    width: 100%;
  }
  /* Beside other things, a picture is a thumbnail unless the agent gave it a share of the row. */
  .is-Row > .across > :not(.weighted, :only-child) > .mediumFeature,
  .button .mediumFeature {
    width: 4em;
    aspect-ratio: 1;
  }
  .is-Row > .across > :not(.weighted, :only-child) > .largeFeature {
    width: 10em;
    aspect-ratio: 4 / 3;
  }
  .is-List > .across .mediumFeature {
    width: 14em;
  }
  :is(.media, .sound) > .placeholder {
    position: relative;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 0.5em;
    background-color: color-mix(in srgb, var(--_primary) 7%, var(--_bg-hover));
    line-height: 1.35;
    overflow-wrap: anywhere;
  }
  :is(.media, .sound) > button.placeholder:hover {
    background-color: color-mix(in srgb, var(--_primary) 13%, var(--_bg-hover));
  }
  .media > .placeholder {
    flex-direction: column;
    overflow: hidden;
    text-align: center;
  }
  .placeholder > .icon {
    width: 1.75em;
    height: 1.75em;
    color: var(--_muted);
    stroke-width: 1.5;
  }
  .media > .placeholder > .icon {
    width: clamp(1.1em, 36cqmin, 2em);
    height: clamp(1.1em, 36cqmin, 2em);
  }
  .words {
    padding-inline: 0.5em;
    font-size: 0.875em;
  }
  .alt {
    display: block;
    font-weight: 500;
  }
  .words > small {
    color: var(--_muted);
    font-size: 0.875em;
  }
  button > .words > small {
    color: var(--_primary-ink);
  }
  /* A small placeholder shows its icon alone. Its words stay for screen readers, and in its tooltip. */
  @container media (width < 9em) or (height < 5.5em) {
    .words {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }
  .sound > .placeholder {
    justify-content: start;
    width: 100%;
    padding: 0.65em 0.9em;
    border-radius: var(--_radius);
    text-align: start;
  }
  audio {
    display: block;
    width: 100%;
    min-width: min(14em, 100%);
  }
`;
