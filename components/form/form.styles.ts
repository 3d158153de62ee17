import { css } from 'lit';

export const formStyles = css`
  form {
    padding: 1em;
    accent-color: var(--_primary);
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(max(14em, 40%), 100%), 1fr));
    gap: 1.1em;
    font-size: 0.875em;
  }
  .wide {
    grid-column: 1 / -1;
  }
  .field {
    display: flex;
    flex-wrap: wrap;
    align-content: end;
    justify-content: space-between;
    gap: 0.3em;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  .field > label,
  legend {
    padding: 0;
    font-weight: 550;
  }
  .required,
  output,
  ::placeholder {
    color: var(--_muted);
  }
  .field > :is(input, select, textarea) {
    width: 100%;
    height: 2.6em;
    margin: 0;
  }
  .field > :is(input:not([type='range']), select, textarea) {
    padding: 0 0.75em;
    border: 1px solid color-mix(in srgb, var(--_text-muted) 55%, var(--_border));
    border-radius: calc(var(--_radius) * 0.75);
    background-color: var(--_bg);
    outline-offset: -1px;
  }
  /* WebKit paints its own face over a select's background, so two triangles stand in for the arrow that goes with it. */
  @supports (-webkit-backdrop-filter: none) {
    .fields .field > select[id] {
      appearance: none;
      padding-inline-end: 2em;
      background-image:
        linear-gradient(45deg, transparent 50%, currentColor 50%),
        linear-gradient(-45deg, transparent 50%, currentColor 50%);
      background-position:
        right 17px center,
        right 12px center;
      background-size: 5px 5px;
      background-repeat: no-repeat;
    }
    .fields .field > select[id]:dir(rtl) {
      background-position:
        left 12px center,
        left 17px center;
    }
  }
  .fields .field > textarea[id] {
    height: auto;
    padding-block: 0.5em;
    resize: vertical;
  }
  .fields .field > [id]:user-invalid {
    border-color: var(--_error);
  }
  .choices {
    display: flex;
    flex-wrap: wrap;
    gap: 0.15em 1.5em;
    margin-top: 0.2em;
  }
  .choice {
    display: flex;
    gap: 0.55em;
    padding-block: 0.15em;
    cursor: pointer;
  }
  .choice > input {
    flex: none;
    width: 1.15em;
    height: 1.15em;
    margin: 0.22em 0 0;
  }
  .end,
  [role='status'] {
    display: flex;
    align-items: center;
  }
  .end {
    gap: 0.9em;
    margin-top: 1em;
  }
  [role='status'] {
    gap: 0.3em;
    color: var(--_success-ink);
    font-size: 0.875em;
  }
  /* iOS zooms in on a focused field whose text is smaller than this. */
  @media (pointer: coarse) {
    .field > :is(input, select, textarea) {
      font-size: max(1em, 16px);
    }
  }
`;
