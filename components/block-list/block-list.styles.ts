import { css } from 'lit';
import { skeletonStyles } from '../base/skeleton.styles.js';

export const blockListStyles = css`
  ${skeletonStyles}
  /* Isolating a block lets the browser cache its paint, so a finished one is not painted again while others grow. */
  .block {
    isolation: isolate;
    margin-top: var(--_gap);
  }
  .block[data-after='lead-in'] {
    margin-top: calc(var(--_gap) / 2);
  }
  .block[data-after='rule'] {
    margin-top: calc(var(--_gap) + 0.6em);
  }
  .group:first-child > .block:first-child {
    margin-top: 0;
  }
  .caption {
    margin-bottom: 0.5em;
    font-weight: 620;
  }
  .description {
    color: var(--_muted);
    font-size: 0.875em;
    font-weight: 400;
  }
`;
