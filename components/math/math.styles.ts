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
    white-space: nowrap;
  }
  span.breaks {
    white-space: normal;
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
  span.scrolls {
    ${scrolling}
  }
  /* A line may always break after a formula, unless it is in text that does not wrap. A word joiner in such text keeps
      a comma or a full stop on the formula's line. */
  :host(:not([display]))::after {
    content: '\\2060' / '';
  }
  /*
   * A phone hides its scroll bars, and a number that is cut off reads as another number. So the edge fades while there
   * is more behind it. An animation that follows the scroll position applies only where there is something to scroll.
   */
  @supports (animation-timeline: scroll()) {
    div.scrolls {
      animation: fade-edge linear both !important;
      animation-timeline: scroll(self x) !important;
    }
  }
  @keyframes fade-edge {
    0%,
    80% {
      mask: linear-gradient(to left, transparent, currentColor 2.5em) 0 0 / 100% 100%;
    }
    100% {
      mask: linear-gradient(to left, transparent, currentColor 2.5em) 0 0 / calc(100% + 2.5em) 100%;
    }
  }
  /* These browsers cannot break a formula that has an annotation. */
  @supports (-moz-appearance: none) or (-webkit-backdrop-filter: none) {
    span.breaks {
      ${scrolling}
    }
  }
  code {
    font: 0.875em var(--_font-mono);
    white-space: pre-wrap;
  }
  .waiting {
    visibility: hidden;
  }
`;
