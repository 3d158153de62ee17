import { css } from 'lit';

export const composerStyles = css`
  .box {
    padding: 0.45em;
    border: 1px solid color-mix(in srgb, var(--_text-muted) 35%, var(--_border));
    border-radius: calc(var(--_radius) * 2);
    background-color: var(--_bg);
  }
  .box:has(textarea:focus) {
    border-color: var(--_primary);
    outline: 1px solid var(--_primary);
  }
  .files {
    margin-bottom: 0.5em;
  }
  .row {
    display: flex;
    align-items: end;
  }
  textarea {
    flex: 1;
    min-width: 0;
    margin-inline: 0.15em;
    max-height: 12em;
    padding: 0.3em 0.4em;
    border: 0;
    background: none;
    resize: none;
    field-sizing: content;
    scrollbar-width: thin;
    unicode-bidi: plaintext;
  }
  /* An iPhone zooms in on a text box with smaller letters. */
  @media (pointer: coarse) {
    textarea {
      font-size: max(1em, 16px);
    }
  }
  /* What a page puts beside the box is centred on its last line. */
  slot {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.3em;
    min-height: 2.2em;
  }
  textarea:focus-visible {
    outline: 0;
  }
  ::placeholder,
  .tool {
    color: var(--_muted);
  }
  .tool {
    flex: none;
    border-radius: calc(var(--_radius) * 1.25);
  }
  .send {
    margin-inline-start: 0.3em;
  }
  .send,
  .send:hover {
    background-color: var(--_primary);
    color: var(--_on-primary);
  }
  .send[aria-disabled] {
    background-color: var(--_bg-hover);
    color: var(--_muted);
    cursor: default;
  }
  .filled {
    fill: currentColor;
  }
  p {
    margin: 0.4em 1em 0;
    color: var(--_error-ink);
    font-size: 0.8125em;
  }
`;
