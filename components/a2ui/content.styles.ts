import { css } from 'lit';

/** Text, icons and buttons. */
export const contentStyles = css`
  .text {
    text-align: inherit;
  }
  .prose > .group:first-child > :first-child {
    margin-top: 0;
  }
  .text:is(.h1, .h2, .h3, .h4, .h5) {
    font-weight: 650;
    line-height: 1.3;
  }
  .h1 {
    font-size: 1.75em;
    letter-spacing: -0.02em;
  }
  .h2 {
    font-size: 1.375em;
    letter-spacing: -0.012em;
  }
  .h3 {
    font-size: 1.125em;
  }
  .h5 {
    font-size: 0.875em;
  }
  .caption {
    color: var(--_muted);
    font-size: 0.875em;
  }
  .is-Icon > .icon {
    display: block;
    width: 1.3em;
    height: 1.3em;
    margin-block: 0.1em;
    color: var(--_primary-ink);
  }
  .fill {
    fill: currentColor;
    stroke: none;
  }
  .directional:dir(rtl) {
    scale: -1 1;
  }
  /* Alone in the middle of a column, an icon is an emblem. */
  .down[data-align='center'] > .is-Icon > .icon {
    box-sizing: content-box;
    width: 1.6em;
    height: 1.6em;
    padding: 0.65em;
    border-radius: 50%;
    background-color: color-mix(in srgb, var(--_primary) 12%, transparent);
  }
  .is-Button {
    display: flex;
    flex-direction: column;
    align-items: flex-start;
  }
  .down[data-align='center'] > .is-Button {
    align-items: center;
  }
  .is-Button > .button {
    justify-content: center;
    max-width: 100%;
    min-height: 2.6em;
    padding-inline: 1.1em;
  }
  .card .down[data-align='stretch'] > .is-Button > .button:not(.borderless),
  .card .down[data-align='stretch'] > .is-Modal > .trigger > .is-Button > .button:not(.borderless),
  .is-Button.weighted > .button {
    width: 100%;
  }
  .is-Button > .button:has(> .is-Icon) {
    min-width: 2.6em;
    padding-inline: 0;
  }
  .is-Button > .borderless {
    padding-inline: 0.5em;
    border-color: transparent;
    background-color: transparent;
    color: var(--_primary-ink);
  }
  .is-Button > .button :is(.icon, .text) {
    color: inherit;
  }
  .is-Button > .button .across {
    align-items: center;
  }
  .hint {
    margin-top: 0.4em;
    color: var(--_muted);
    font-size: 0.8125em;
  }
`;
