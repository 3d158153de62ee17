import { css } from 'lit';

export const skeletonStyles = css`
  .skeleton {
    display: grid;
    gap: 0.8em;
    padding: 1em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .skeleton i {
    height: 0.75em;
    border-radius: calc(var(--_radius) / 2);
    background-color: var(--_border);
    animation: pulse 1.6s ease-in-out infinite;
  }
  .skeleton-text,
  .skeleton-tiles,
  .skeleton-list,
  .skeleton-pills {
    padding: 0.4em 0;
    border: 0;
  }
  :is(.skeleton-text, .skeleton-generic, .skeleton-card) > i:last-child {
    width: 62%;
  }
  .skeleton-generic > i:first-child {
    width: 35%;
  }
  .skeleton-card :first-child {
    height: 5em;
  }
  .skeleton-table {
    grid-template-columns: 3fr 2fr 2fr;
    gap: 1.4em 2em;
  }
  .skeleton-table :nth-child(-n + 3) {
    width: 55%;
  }
  .skeleton-tiles,
  .skeleton-pills {
    grid-auto-flow: column;
  }
  .skeleton-tiles i {
    height: 5em;
  }
  .skeleton-pills {
    max-width: 24em;
  }
  .skeleton-pills i,
  .skeleton-form :nth-child(2n),
  .skeleton-form :last-child {
    height: 2.2em;
  }
  .skeleton-form :nth-child(odd) {
    width: 25%;
  }
  .skeleton-list,
  .skeleton-pairs {
    grid-template-columns: 1fr 2fr;
    gap: 1.4em 0.8em;
  }
  .skeleton-list {
    grid-template-columns: 0.75em 70%;
  }
  .skeleton-chart {
    grid-auto-flow: column;
    align-items: end;
    height: 14em;
  }
  .skeleton-chart i {
    height: 45%;
  }
  .skeleton-chart :nth-child(2n) {
    height: 70%;
  }
  .skeleton-chart :nth-child(3n) {
    height: 95%;
  }
`;
