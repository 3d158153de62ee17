import { css } from 'lit';

export const sourcesStyles = css`
  .heading {
    display: flex;
    justify-content: space-between;
    margin-bottom: 0.5em;
    color: var(--_muted);
    font-size: 0.875em;
    font-weight: 500;
  }
  button {
    color: var(--_primary-ink);
  }
  button:hover {
    text-decoration: underline;
  }
  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(13em, 100%), 1fr));
    gap: 0.5em;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  a {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-content: center;
    align-items: center;
    gap: 0 0.7em;
    height: 100%;
    padding: 0.6em 0.8em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    color: inherit;
    font-size: 0.8125em;
    line-height: 1.4;
    text-decoration: none;
  }
  a[href]:hover {
    background-color: var(--_bg-subtle);
  }
  .number {
    grid-row: span 2;
    min-width: 1.8em;
    border-radius: 1em;
    background-color: color-mix(in srgb, var(--_primary) 13%, transparent);
    color: var(--_primary-ink);
    font-size: 0.9em;
    font-weight: 600;
    line-height: 1.8;
    text-align: center;
  }
  .name,
  small {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .name {
    font-weight: 500;
  }
  small {
    color: var(--_muted);
    font-size: 0.93em;
  }
  @media print {
    button {
      display: none;
    }
    li {
      break-inside: avoid;
    }
    li[hidden] {
      display: list-item !important;
    }
    .name,
    small {
      white-space: normal;
    }
  }
`;
