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
  outkit-activity {
    margin-top: var(--_gap);
  }
  .group:first-child > :is(.block, outkit-activity):first-child,
  .group:first-child > [hidden]:first-child + .block {
    margin-top: 0;
  }
  /* A group of nothing but folded blocks would keep its guessed height while it is off screen. */
  @media screen {
    .folded,
    [data-folds] > .group:not(:has(> :not(.folded))) {
      display: none;
    }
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
