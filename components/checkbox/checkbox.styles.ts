import { css } from 'lit';

export const checkboxStyles = css`
  progress {
    width: 8em;
    height: 0.45em;
    margin-inline-end: 0.8em;
    overflow: hidden;
    border: 0;
    border-radius: 1em;
    background-color: var(--_border);
    appearance: none;
  }
  ::-webkit-progress-bar {
    background: none;
  }
  ::-webkit-progress-value {
    background-color: var(--_primary);
    transition: inline-size 0.2s;
  }
  ::-moz-progress-bar {
    background-color: var(--_primary);
  }
  .frame > ul {
    margin: 0;
    padding: 0.35em;
    font-size: 0.9375em;
    list-style: none;
  }
  [part='item'] > label {
    display: flex;
    gap: 0.7em;
    padding: 0.35em 0.6em;
    padding-inline-start: calc(0.6em + var(--_depth) * 1.8em);
    border-radius: calc(var(--_radius) * 0.75);
    cursor: pointer;
  }
  [part='item'] > label:hover {
    background-color: var(--_bg-hover);
  }
  [part='item'] > label > input {
    flex: none;
    width: 1.1em;
    height: 1.1em;
    margin: 0.25em 0 0;
    accent-color: var(--_primary);
    cursor: inherit;
  }
  .prose {
    flex: 1;
    min-width: 0;
  }
  :checked + .prose {
    color: var(--_muted);
  }
`;
