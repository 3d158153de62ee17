import { css } from 'lit';

export const rendererStyles = css`
  /* Each box around the growing block is laid out again in every frame, and this one would draw nothing. */
  .blocks:first-child {
    display: contents;
  }
  .cursor {
    width: 0.55em;
    height: 0.55em;
    margin-block: 0.525em;
    border-radius: 50%;
    background-color: var(--_primary);
  }
  .waiting {
    animation: pulse 1.2s ease-in-out infinite;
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
