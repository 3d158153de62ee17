import { css } from 'lit';

export const chatStyles = css`
  :host {
    height: 36em;
    max-height: 100dvh;
  }
  .panel {
    position: relative;
    display: flex;
    height: 100%;
    overflow: clip;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.5);
    background-color: var(--_bg);
  }
  .main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .top:has(> .drawer-toggle) {
    display: flex;
    align-items: center;
    gap: 0.3em;
  }
  .top:has(> .drawer-toggle) > slot {
    display: block;
    flex: 1;
    min-width: 0;
  }
  .drawer-toggle {
    flex: none;
    margin: 0.4em;
  }
  [role='dialog'] .drawer-toggle {
    margin: 0;
    margin-inline-start: -0.5em;
  }
  .scroller {
    flex: 1;
    overflow: hidden auto;
    contain: strict;
    outline-offset: -2px;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }
  /* Anchoring would scroll up when something above the view shrinks, as if the reader had. */
  .following {
    overflow-anchor: none;
  }
  .floor {
    position: absolute;
    top: 0;
    width: 1px;
    visibility: hidden;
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
    overflow-clip-margin: 0.6em;
  }
  .empty {
    display: grid;
    grid-template-columns: minmax(0, auto);
    place-content: center;
    gap: 1em;
    min-height: 100%;
    padding-bottom: var(--_padding);
    text-align: center;
  }
  .greeting {
    margin: 0;
    font-size: 1.4em;
    font-weight: 620;
    letter-spacing: -0.015em;
  }
  .empty .avatar {
    margin-inline: auto;
    font-size: 2em;
  }
  .own-greeting {
    max-width: min(34em, 100%);
    margin-inline: auto;
  }
  .ragged {
    text-align: start;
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
  @media print {
    :host {
      height: auto !important;
      max-height: none;
    }
    .panel,
    .main {
      display: block;
      overflow: visible;
      border: 0;
    }
    .scroller {
      overflow: visible;
      contain: none;
    }
    .floor,
    .bottom {
      display: none !important;
    }
  }
`;
