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
`;
