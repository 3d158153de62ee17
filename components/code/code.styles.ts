import { css } from 'lit';
import { GROUP_SIZES } from '../base/dom/groups.js';
import { declareTokens } from '../base/tokens.js';

const colours = declareTokens({
  'code-keyword': ['#7c3aed', '#c4a7ff'],
  'code-string': ['#047857', '#7ee0b0'],
  'code-number': ['#b4490b', '#fdba74'],
  'code-function': ['#1d4ed8', '#8ab8ff'],
  'code-type': ['#0e7490', '#6fdcee'],
  'code-comment': ['#5f6f86', '#8c9bb2'],
});

export const codeStyles = css`
  :host {
    ${colours}
  }
  .frame {
    background-color: var(--_bg-subtle);
  }
  pre {
    isolation: isolate;
    margin: 0;
    padding: 1em 0;
    overflow-x: auto;
    font-family: var(--_font-mono);
    font-size: 0.8125em;
    line-height: 1.65;
    font-variant-ligatures: none;
    tab-size: 4;
  }
  pre:focus-visible {
    outline-offset: -2px;
  }
  code {
    display: block;
    font: inherit;
  }
  /* Unwrapped lines have known heights, so the browser need not search them for a scroll anchor. */
  :not(.wraps) > code {
    overflow-anchor: none;
  }
  .group {
    width: max-content;
    min-width: 100%;
    padding: 0 1.08em;
  }
  .group:not(:last-child) {
    contain-intrinsic-height: auto ${GROUP_SIZES.codeLines}lh;
  }
  .wraps .group {
    width: auto;
    white-space: pre-wrap;
  }
  .diagram {
    padding: 1em;
    background-color: var(--_bg);
    color: var(--_text);
    /* The end of this transition tells the element that the theme has changed. */
    transition: color 1ms !important;
  }
  img {
    display: block;
    margin: auto;
  }
  img:not(dialog *) {
    max-width: 100%;
    height: auto;
  }
  dialog :is(.diagram:not(.unseen), pre) {
    flex: 1;
    min-height: 0;
    overflow: auto;
    outline-offset: -2px;
  }
  /* A small drawing grows to fill the screen. A large one keeps its size, so that it can be read, and scrolls. */
  dialog img {
    min-width: 100%;
    min-height: 100%;
    object-fit: contain;
  }
  .keyword {
    color: var(--_code-keyword);
  }
  .string {
    color: var(--_code-string);
  }
  .number {
    color: var(--_code-number);
  }
  .function {
    color: var(--_code-function);
  }
  .type {
    color: var(--_code-type);
  }
  .comment {
    color: var(--_code-comment);
  }
  .deleted {
    color: var(--_error-ink);
  }
  @media print {
    .group {
      width: auto;
      white-space: pre-wrap;
    }
  }
`;
