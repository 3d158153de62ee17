import { css } from 'lit';

export const toolStyles = css`
  summary {
    padding: 0.6em 0.75em 0.6em 1em;
    font-size: 0.875em;
  }
  summary:hover {
    background-color: var(--_bg-subtle);
  }
  :focus-visible:not(button) {
    outline-offset: -2px;
  }
  summary > :first-child {
    color: var(--_accent, var(--_muted));
  }
  .toolPreparing,
  .toolRunning {
    --_accent: var(--_primary);
  }
  .toolDone {
    --_accent: var(--_success-ink);
  }
  .toolFailed {
    --_accent: var(--_error-ink);
  }
  .toolNeedsApproval {
    --_accent: var(--_warning-ink);
    border-color: color-mix(in srgb, var(--_warning) 45%, var(--_bg));
  }
  .spinner {
    animation: spin 0.9s linear infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  .name,
  .exact-name,
  .preview {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .name {
    font-weight: 600;
  }
  .exact-name {
    flex-shrink: 100;
    padding: 0 0.4em;
    border-radius: calc(var(--_radius) * 0.5);
    background-color: var(--_bg-hover);
    color: var(--_muted);
    font-family: var(--_font-mono);
    font-size: 0.85em;
  }
  details:not([open]) > summary > .exact-name {
    display: none;
  }
  .preview {
    flex: 1;
    color: var(--_muted);
  }
  .status {
    flex: none;
    color: var(--_muted);
    font-size: 0.93em;
  }
  .value {
    padding: 0.6em 1.08em 0.8em;
    border-top: 1px solid var(--_border);
    background-color: var(--_bg-subtle);
    font-size: 0.8125em;
  }
  .value > span {
    font-weight: 600;
  }
  .value > div {
    max-height: 18em;
    overflow: auto;
    font-family: var(--_font-mono);
    scrollbar-width: thin;
  }
  dl {
    display: grid;
    grid-template-columns: fit-content(40%) minmax(0, 1fr);
    gap: 0.15em 1.2em;
  }
  dl,
  dd,
  pre {
    margin: 0;
    font: inherit;
    white-space: pre-wrap;
  }
  dt {
    color: var(--_muted);
  }
  .reason,
  .error {
    margin: 0;
    padding: 0.6em 1em;
    border-top: 1px solid var(--_border);
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }
  .error {
    color: var(--_error-ink);
  }
  .question {
    display: flex;
    justify-content: end;
    gap: 0.5em;
    padding: 0.55em;
    border-top: 1px solid var(--_border);
  }
  .result {
    margin-top: calc(var(--_gap) / 2);
  }
`;
