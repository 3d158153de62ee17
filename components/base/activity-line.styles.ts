import { css } from 'lit';

/** The quiet `<summary>` of reasoning or of a run of calls. With the class `busy` it has a pulsing dot. */
export const activityLineStyles = css`
  summary {
    gap: 0.25em;
    width: fit-content;
    min-height: 1.75em;
    border-radius: calc(var(--_radius) / 2);
    color: var(--_muted);
    font-size: 0.875em;
    font-weight: 500;
  }
  summary:hover {
    color: var(--_text);
  }
  .busy::before {
    content: '';
    width: 0.55em;
    height: 0.55em;
    margin-inline-end: 0.3em;
    border-radius: 50%;
    background-color: var(--_primary);
    animation: pulse 1.2s ease-in-out infinite;
  }
`;
