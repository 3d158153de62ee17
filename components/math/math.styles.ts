import { css } from 'lit';

/** Unlike an inline block, a flex box that scrolls keeps its baseline. The padding holds ink that overhangs. */
const scrolling = css`
  display: inline-flex;
  max-width: 100%;
  margin: -0.2em -0.1em;
  padding: 0.2em 0.1em;
  overflow: auto hidden;
  scrollbar-width: thin;
`;

export const mathStyles = css`
  :host(:not([display])) {
    display: inline;
  }
  :host([display]) {
    margin-top: 0.8em;
  }
  div {
    padding-block: 0.3em;
    overflow: auto hidden;
    text-align: center;
    scrollbar-width: thin;
  }
  :host > * {
    counter-reset: equation var(--_equations-before, 0);
  }
  .scrolls {
    ${scrolling}
  }
  /* These browsers cannot break a formula that has an annotation. */
  @supports (-moz-appearance: none) or (-webkit-backdrop-filter: none) {
    .breaks {
      ${scrolling}
    }
  }
  code {
    font: 0.875em var(--_font-mono);
    white-space: pre-wrap;
  }
  .waiting {
    opacity: 0;
  }
`;
