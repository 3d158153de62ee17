import { css } from 'lit';

export const rendererStyles = css`
  :host([streaming]) .block {
    transition:
      opacity 0.25s ease-out,
      translate 0.25s ease-out;
  }
  @starting-style {
    :host([streaming]) .block {
      opacity: 0;
      translate: 0 0.3em;
    }
  }
  .cursor {
    width: 0.55em;
    height: 0.55em;
    margin-block: 0.525em;
    border-radius: 50%;
    background-color: var(--_primary);
    animation: pulse 1.2s ease-in-out infinite;
  }
  .blocks:not(:empty) ~ :is(.cursor, .notice, .blocks:not(:empty)),
  :is(.cursor, .notice) + .blocks:not(:empty) {
    margin-top: var(--_gap);
  }
  .notice {
    display: flex;
    align-items: center;
    gap: 0.65em;
    min-height: 3.1em;
    padding: 0.45em 0.5em;
    padding-inline-start: 0.875em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background-color: var(--_bg-subtle);
  }
  .notice > span {
    flex: 1;
    min-width: 0;
    font-size: 0.875em;
  }
  .failed {
    border-color: color-mix(in srgb, var(--_error) 28%, var(--_bg));
    background-color: color-mix(in srgb, var(--_error) 6%, var(--_bg));
  }
  .failed > .icon {
    color: var(--_error-ink);
  }
`;
