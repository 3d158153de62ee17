import { css } from 'lit';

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
  code {
    font: 0.875em var(--_font-mono);
    white-space: pre-wrap;
  }
  .waiting {
    opacity: 0;
  }
`;
