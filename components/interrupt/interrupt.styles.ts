import { css } from 'lit';

export const interruptStyles = css`
  .needsAnswer {
    --_accent: var(--_primary);
    border-color: color-mix(in srgb, var(--_primary) 45%, var(--_bg));
  }
  .toolNeedsApproval {
    --_accent: var(--_warning-ink);
    border-color: color-mix(in srgb, var(--_warning) 45%, var(--_bg));
  }
  .answered,
  .toolApproved {
    --_accent: var(--_success-ink);
  }
  .head {
    display: flex;
    align-items: center;
    gap: 0.55em;
    padding: 0.85em 1em;
    outline-offset: -2px;
    font-size: 0.875em;
    font-weight: 600;
  }
  .head > .icon {
    color: var(--_accent, var(--_muted));
  }
  #status {
    flex: 0 0 auto;
    max-width: calc(100% - 2em);
  }
  .title {
    overflow: hidden;
    color: var(--_muted);
    font-weight: 400;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .prose {
    margin-top: -0.3em;
    padding: 0 0.875em 0.8em;
  }
  .details,
  .answer {
    border-top: 1px solid var(--_border);
    background-color: var(--_bg-subtle);
  }
  .details {
    max-height: 18em;
    overflow: auto;
    padding: 0.7em 1.08em;
    outline-offset: -2px;
    font-family: var(--_font-mono);
    font-size: 0.8125em;
    scrollbar-width: thin;
  }
  dl {
    display: grid;
    grid-template-columns: fit-content(40%) minmax(0, 1fr);
    gap: 0.2em 1.2em;
  }
  dl,
  dd,
  .details pre {
    margin: 0;
    font: inherit;
    white-space: pre-wrap;
  }
  dt {
    color: var(--_muted);
  }
  .answer {
    padding: 0.7em 1em;
    font-size: 0.875em;
  }
  form {
    padding: 0;
  }
  .details + form {
    padding-top: 0.8em;
    border-top: 1px solid var(--_border);
  }
  .fields {
    align-items: start;
    padding: 0.15em 1em 1.1em;
  }
  small {
    display: block;
    margin-top: 0.25em;
    color: var(--_muted);
    font-size: 0.93em;
  }
  .choice + small {
    margin: 0;
    padding-inline-start: 1.83em;
  }
  .buttons {
    display: flex;
    justify-content: end;
    gap: 0.5em;
    padding: 0.55em;
    border-top: 1px solid var(--_border);
  }
  .line {
    display: flex;
    gap: 0.5em;
    padding: 0 0.875em 0.875em;
  }
  .line > .fields {
    display: block;
    flex: 1;
    min-width: 0;
  }
  .line > * {
    padding: 0;
    border: 0;
  }
  .line .field {
    gap: 0;
  }
  .line label {
    position: absolute;
    clip-path: inset(50%);
  }
`;
