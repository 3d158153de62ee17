import { css } from 'lit';

export const chatStyles = css`
  :host {
    height: 36em;
    max-height: 100dvh;
  }
  .panel {
    position: relative;
    display: flex;
    flex-direction: column;
    height: 100%;
    overflow: clip;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.5);
    background-color: var(--_bg);
  }
  .scroller {
    flex: 1;
    overflow: hidden auto;
    contain: strict;
    outline-offset: -2px;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }
  .column,
  .bottom {
    width: 100%;
    max-width: 48em;
    margin-inline: auto;
  }
  .column {
    padding: var(--_padding) var(--_padding) 0;
  }
  .group:not(:last-child) {
    contain-intrinsic-height: auto 160em;
    overflow-clip-margin: 0.6em;
  }
  .empty {
    display: grid;
    place-content: center;
    gap: 1em;
    min-height: 100%;
    text-align: center;
  }
  .greeting {
    margin: 0;
    font-size: 1.4em;
    font-weight: 620;
    letter-spacing: -0.015em;
  }
  .suggestions {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0.5em;
  }
  .suggestions .button {
    border-radius: calc(var(--_radius) * 2.4);
    font-weight: 400;
  }
  .bottom {
    position: relative;
    padding: 0.25em calc(var(--_padding) * 0.75) calc(var(--_padding) * 0.75);
  }
  .bottom .notice {
    margin-bottom: 0.5em;
  }
  .jump {
    position: absolute;
    bottom: calc(100% + 0.5em);
    left: calc(50% - 1.1em);
    z-index: 2;
    border: 1px solid var(--_border);
    border-radius: 50%;
    background-color: var(--_bg);
    box-shadow: 0 2px 8px color-mix(in srgb, black 15%, transparent);
  }

  :host([mode='popup']) {
    display: contents;
  }
  [role='dialog'],
  .launcher {
    position: fixed;
    inset-inline-end: 1.25em;
    z-index: 2147483000;
    box-shadow: 0 8px 32px color-mix(in srgb, black 20%, transparent);
  }
  [role='dialog'] {
    bottom: 5.5em;
    width: 26em;
    height: min(40em, 100dvh - 7em);
  }
  [role='dialog'] .top {
    display: flex;
    align-items: center;
    padding: 0.45em;
    padding-inline-start: 1em;
    border-bottom: 1px solid var(--_border);
  }
  [role='dialog'] .top > slot {
    display: block;
    flex: 1;
    min-width: 0;
  }
  .top .tool {
    color: var(--_muted);
  }
  :host([mode]) > .launcher {
    bottom: 1.25em;
    display: grid;
    place-items: center;
    width: 3.4em;
    height: 3.4em;
    border-radius: 50%;
    background-color: var(--_primary-ink);
    color: var(--_bg);
  }
  .launcher .icon {
    font-size: 1.35em;
  }
  @media (width < 480px), (height < 420px) {
    [role='dialog'] {
      inset: 0;
      width: auto;
      height: auto;
      border: 0;
      border-radius: 0;
    }
    :host([mode][open]) > .launcher {
      display: none;
    }
  }
  @media print {
    :host {
      height: auto !important;
      max-height: none;
    }
    .scroller {
      overflow: visible;
      contain: none;
    }
    .bottom,
    :host([mode='popup']) > * {
      display: none !important;
    }
  }
`;
