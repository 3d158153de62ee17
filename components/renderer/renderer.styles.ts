import { css } from 'lit';

export const rendererStyles = css`
  /* It pulses only once the wait is long enough to wonder about. */
  .cursor {
    width: 0.55em;
    height: 0.55em;
    margin-block: 0.525em;
    border-radius: 50%;
    background-color: var(--_primary);
    animation: pulse 1.2s ease-in-out 0.6s infinite;
  }
  /* With a sibling selector here, each coming and going of the cursor would search the whole answer. */
  .filled > :is(.cursor, .notice),
  .follows:not(:empty) {
    margin-top: var(--_gap);
  }
  @media print {
    .cursor {
      display: none;
    }
  }
`;
