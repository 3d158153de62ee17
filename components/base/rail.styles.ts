import { css } from 'lit';

/** A list whose items hang on a line, each beside its `mark`. The element sets the mark's `--_size`. */
export const railStyles = css`
  .rail {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .rail > li {
    position: relative;
    display: grid;
    grid-template-columns: var(--_size) minmax(0, 1fr);
    gap: 0.85em;
  }
  .rail > li:not(:last-child) {
    padding-bottom: 1.1em;
  }
  .rail > li:not(:last-child)::before {
    content: '';
    position: absolute;
    inset-block: calc(0.8em + var(--_size) / 2 + 4px) calc(var(--_size) / 2 - 0.8em + 4px);
    inset-inline-start: calc(var(--_size) / 2 - 1px);
    border-inline-start: 2px solid var(--_border);
  }
  .mark {
    width: var(--_size);
    height: var(--_size);
    margin-top: calc(0.8em - var(--_size) / 2);
    border-radius: var(--_size);
  }
  .title {
    font-weight: 620;
  }
  .prose {
    font-size: 0.9375em;
  }
`;
