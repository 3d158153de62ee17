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
  .references .heading {
    color: inherit;
    font-size: 1em;
    font-weight: 620;
  }
  .references [role='heading'] {
    margin-top: 0.5em;
    font-size: 1.125em;
  }
  .references ol {
    display: block;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .references li + li {
    border-top: 1px solid var(--_border);
  }
  .references a {
    align-items: baseline;
    height: auto;
    border: 0;
    border-radius: 0;
    outline-offset: -2px;
    font-size: 0.875em;
  }
  .references .name {
    font-weight: 400;
    white-space: normal;
  }
  .references :is(.name, small) {
    /* Text of either direction stays beside its number. */
    justify-self: start;
    max-width: 100%;
  }
  .references small {
    direction: ltr;
  }
  .references [href] small {
    color: var(--_primary-ink);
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
