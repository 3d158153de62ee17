import { css } from 'lit';

/** The inputs look like those of the form block. */
export const fieldStyles = css`
  .label {
    display: block;
    margin-bottom: 0.3em;
    padding: 0;
    font-size: 0.875em;
    font-weight: 550;
  }
  .control {
    display: block;
    width: 100%;
    min-width: 0;
    height: 2.6em;
    padding: 0 0.75em;
    border: 1px solid color-mix(in srgb, var(--_text-muted) 55%, var(--_border));
    border-radius: calc(var(--_radius) * 0.75);
    background-color: var(--_bg);
    font-size: 0.875em;
    outline-offset: -1px;
  }
  textarea.control {
    height: auto;
    padding-block: 0.5em;
    resize: vertical;
  }
  .control[aria-invalid] {
    border-color: var(--_error);
    outline-color: var(--_error-ink);
  }
  ::placeholder {
    color: var(--_muted);
  }
  .fault {
    color: var(--_error-ink);
    font-size: 0.8125em;
    line-height: 1.9;
  }
  .head {
    display: flex;
    justify-content: space-between;
    gap: 1em;
  }
  .reading {
    color: var(--_muted);
    font-size: 0.875em;
    font-variant-numeric: tabular-nums;
  }
  [type='range'] {
    display: block;
    width: 100%;
    height: 1.5em;
    margin: 0;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  .choice {
    display: flex;
    gap: 0.6em;
    width: fit-content;
    min-height: 24px;
    cursor: pointer;
  }
  .choice > input {
    flex: none;
    width: 1.1em;
    height: 1.1em;
    margin: 0.2em 0 0;
  }
  .options {
    display: flex;
    flex-direction: column;
    gap: 0.3em;
  }
  .chips {
    flex-flow: row wrap;
    gap: 0.4em;
  }
  .filtered {
    max-height: 14em;
    margin: 0.35em -0.25em 0;
    padding: 0.25em;
    overflow-y: auto;
  }
  .chip {
    position: relative;
    padding: 0.3em 0.9em;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 2.5);
    font-size: 0.875em;
  }
  .chip > input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
  .chip:hover {
    background-color: var(--_bg-hover);
  }
  .chip:has(:checked) {
    border-color: transparent;
    background-color: var(--_primary);
    color: var(--_on-primary);
  }
  .chip:has(:focus-visible) {
    outline: 2px solid var(--_primary-ink);
    outline-offset: 2px;
  }
  @media (forced-colors: active) {
    .chip:has(:checked) {
      border: 3px solid Highlight;
    }
  }
  /* iOS zooms in on a focused field whose text is smaller than this. */
  @media (pointer: coarse) {
    .control {
      font-size: max(0.875em, 16px);
    }
  }
`;
