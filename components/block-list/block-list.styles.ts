import { css } from 'lit';
import { skeletonStyles } from '../base/skeleton.styles.js';
import { GROUPS_PER_OUTER_GROUP } from './block-groups.js';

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
  .blocks > .group:first-child > :is(.block, outkit-activity):first-child,
  .blocks > .group:first-child > [hidden]:first-child + .block {
    margin-top: 0;
  }
  /* The first groups are plain ones, and the rest are outer groups. The last group inside one of those settles too. */
  .blocks > .group:nth-child(n + ${GROUPS_PER_OUTER_GROUP + 1}):not(:last-child) {
    contain-intrinsic-height: auto ${GROUPS_PER_OUTER_GROUP * 40}em;
  }
  .blocks > .group:not(:last-child) > .group {
    contain-intrinsic-size: auto none auto 40em;
  }
  /* A group of nothing but folded blocks would keep its guessed height while it is off screen. */
  @media screen {
    .folded,
    [data-folds] .group:not(:has(.block:not(.folded), outkit-activity)) {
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
