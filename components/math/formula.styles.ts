// What browsers' own MathML leaves to the page. The class names are the ones that Temml sets.
import { css, unsafeCSS } from 'lit';
import { enclosureStyles } from './enclosure.styles.js';
import { FONT_FAMILY } from './font.js';

/** How far an accent moves right over a letter that leans a little, more, or most. */
const accentStyles = css`
  .chr-sml,
  .chr-sml-vec {
    --_lean: 0.06em;
  }
  .chr-med,
  .chr-med-vec {
    --_lean: 0.12em;
  }
  .chr-lrg,
  .chr-lrg-vec {
    --_lean: 0.18em;
  }
  .tml-vec {
    scale: 0.75;
  }
  @supports not (-moz-appearance: none) {
    [class*='chr-'] {
      translate: var(--_lean);
    }
    /* A superscript keeps clear of a letter that leans. */
    .tml-sml-pad {
      padding-left: 0.05em;
    }
    .tml-med-pad {
      padding-left: 0.1em;
    }
    .tml-lrg-pad {
      padding-left: 0.15em;
    }
  }
  /* Only WebKit knows this property. It sets an accent too high by the height of an x. */
  @supports (-webkit-backdrop-filter: none) {
    [class*='wbk-'][class*='-acc'] {
      translate: var(--_lean, 0) 0.43em;
    }
  }
  /* Chromium does not stretch these accents, so Temml names the width of what is under them. */
  @supports not ((-moz-appearance: none) or (-webkit-backdrop-filter: none)) {
    .tml-hat-1 {
      scale: 1.6 1;
    }
    .tml-hat-2 {
      scale: 3.4 1;
    }
    .tml-hat-3 {
      scale: 5.2 1.1;
    }
    .tml-hat-4 {
      scale: 7.2 1.1;
    }
    .tml-tilde-2 {
      scale: 2 1.1;
    }
    .tml-tilde-3 {
      scale: 3 1.1;
    }
    .tml-tilde-4 {
      scale: 4 1.1;
    }
  }
`;

const tableStyles = css`
  /* The plain keywords do not move a cell's content in Chromium, and other browsers skip the prefixed ones. */
  .tml-left {
    text-align: left;
    text-align: -webkit-left;
  }
  .tml-right {
    text-align: right;
    text-align: -webkit-right;
  }
  /* Where a symbol inherits that alignment, WebKit makes it as wide as its whole cell. */
  mtd > * {
    text-align: left;
  }
  .tml-jot > mtr > mtd {
    padding-block: 0.7ex;
  }
  .tml-small mtd {
    padding-block: 0.35ex;
  }
  /* A label on the left of an arrow in a commutative diagram. */
  .tml-shift-left {
    margin-left: -100%;
  }
  mtd:has(> .tml-tag, > mtext > .tml-eqn) {
    text-align: right;
    text-align: -webkit-right;
  }
  .tml-tag,
  .tml-eqn {
    padding-left: 1em;
  }
  .tml-eqn::before {
    counter-increment: equation;
    content: '(' counter(equation) ')';
  }
  @supports (-moz-appearance: none) {
    .tml-jot > mtr > mtd {
      padding-block: 0.3ex;
    }
    .tml-shift-left {
      margin-left: -200%;
    }
    .ff-squash mtd {
      display: block;
      height: 0;
    }
  }
`;

export const formulaStyles = css`
  math {
    /* Words in a script that no math font has are set like the text around them. */
    font-family: '${unsafeCSS(FONT_FAMILY)}', 'Latin Modern Math', 'Cambria Math', 'STIX Two Math', var(--_font);
    font-size: 1.16em;
    font-style: normal;
    font-weight: normal;
    line-height: normal;
    letter-spacing: normal;
    overflow-wrap: normal;
  }
  math * {
    border-color: currentColor;
  }
  .tml-display,
  .tml-display > semantics:has(.tml-tag, .tml-eqn) {
    width: 100%;
  }
  /* As plain inline boxes, these let the line break between the terms inside them. Only Chromium allows it. */
  @supports not ((-moz-appearance: none) or (-webkit-backdrop-filter: none)) {
    .breaks > math,
    .breaks > math > semantics,
    .breaks > math > semantics > mrow {
      display: inline;
    }
    .breaks > math > semantics > mrow > mrow {
      display: inline math;
    }
    div.breaks > math {
      display: block !important;
      margin-block: -0.3em;
    }
    div.breaks > math > semantics > mrow > mrow {
      margin-block: 0.3em;
    }
    /* Chromium paints only part of a long brace or arrow, as it takes it for no wider than one character. An unseen
       shadow widens the area that it paints. */
    :is(munder, mover, munderover) > mo[stretchy='true'] {
      box-shadow: 0 0 0 30em transparent;
    }
  }
  /* WebKit sets a fraction in a line of text at full size, which pushes the lines apart. */
  @supports not (math-depth: 1) {
    math:not([display='block']) mfrac:not([displaystyle='true'] *) > * {
      font-size: 0.75em;
    }
  }
  /* A font draws its prime small and raised already, and as a superscript it would be so twice. */
  .tml-prime {
    scale: 1.4;
    translate: 0.03em 0.42em;
    padding-right: 0.08em;
  }
  ${accentStyles}
  ${tableStyles}
  ${enclosureStyles}
`;
