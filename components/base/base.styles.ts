import { css } from 'lit';
import { groupStyles } from './dom/groups.js';

/** The styles that every element shares. Fonts are set on the host's children, which a page's resets cannot reach. */
export const baseStyles = css`
  :host {
    display: block;
    min-width: 0;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :host(:not([nested])) > * {
    color: var(--_text);
    color-scheme: var(--_scheme);
    font: 400 var(--_font-size) / 1.6 var(--_font);
    letter-spacing: normal;
    word-spacing: normal;
    text-shadow: none;
    text-align: start;
    text-indent: 0;
    text-transform: none;
    white-space: normal;
    overflow-wrap: break-word;
    line-break: strict;
  }
  * {
    box-sizing: border-box;
  }
  :focus-visible {
    outline: 2px solid var(--_primary-ink);
    outline-offset: 2px;
  }
  button,
  input,
  select,
  textarea {
    font: inherit;
    color: inherit;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }
  .icon {
    flex: none;
    width: 1.15em;
    height: 1.15em;
    overflow: visible;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  /* Controls, and words for screen readers alone, are no part of what a reader selects and copies. */
  .unseen,
  .bar,
  .tool,
  .button {
    -webkit-user-select: none;
    user-select: none;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  :host(:not([nested])) > .surface {
    padding: var(--_padding);
    border-radius: var(--_radius);
    background-color: var(--_bg);
  }
  .frame {
    position: relative;
    overflow: clip;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background-color: var(--_bg);
  }
  /* Isolating the bar lets the browser cache its paint, so it is not painted again while the content under it grows. */
  .bar {
    isolation: isolate;
    display: flex;
    align-items: center;
    gap: 0.3em;
    min-height: 2.9em;
    padding: 0.3em;
    padding-inline-start: 1.08em;
    border-bottom: 1px solid var(--_border);
    color: var(--_muted);
    font-size: 0.8125em;
  }
  .bar-title {
    flex: 1;
    min-width: 0;
    overflow: clip;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .bar > .outcome:empty {
    margin-inline-start: -0.3em;
  }
  .tool {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 0.4em;
    min-width: 2.2em;
    height: 2.2em;
    padding: 0 0.5em;
    border-radius: calc(var(--_radius) * 0.75);
  }
  .tool:hover,
  .tool[aria-pressed='true'] {
    background-color: var(--_bg-hover);
    color: var(--_text);
  }
  .button {
    display: inline-flex;
    align-items: center;
    gap: 0.45em;
    padding: 0.4em 1em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background-color: var(--_bg);
    font-size: 0.875em;
    font-weight: 500;
  }
  .button:hover:enabled {
    background-color: var(--_bg-hover);
  }
  .button.primary {
    border-color: transparent;
    background-color: var(--_primary);
    color: var(--_on-primary);
  }
  .button.primary:hover:enabled {
    background-color: color-mix(in srgb, var(--_primary) 92%, var(--_on-primary));
  }
  .button:disabled {
    opacity: 0.55;
    cursor: default;
  }
  ${groupStyles}
  @keyframes pulse {
    50% {
      opacity: 0.35;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    *,
    ::before,
    ::after {
      animation: none !important;
      transition: none !important;
    }
  }
  @media (forced-colors: active) {
    .tool[aria-pressed='true'],
    [aria-current] > .mark {
      outline: 2px solid;
    }
  }
  @media print {
    .tool,
    .button,
    .outcome,
    .chevron {
      display: none !important;
    }
    .group.settled {
      content-visibility: visible;
    }
    ::details-content {
      content-visibility: visible;
    }
    .bar,
    summary {
      break-after: avoid;
    }
  }
`;
