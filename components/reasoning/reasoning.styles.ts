import { css } from 'lit';

export const reasoningStyles = css`
  .prose {
    margin-top: 0.5em;
    padding-inline-start: 1em;
    border-inline-start: 2px solid var(--_border);
    color: var(--_muted);
    font-size: 0.875em;
  }
`;
