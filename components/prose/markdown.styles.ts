import { css } from 'lit';

/** Marks and links, wherever they stand. */
export const inlineStyles = css`
  a {
    color: var(--_primary-ink);
    text-decoration-color: color-mix(in srgb, currentColor 45%, transparent);
    text-underline-offset: 0.18em;
  }
  a:hover {
    text-decoration-color: currentColor;
  }
  strong,
  b {
    font-weight: 620;
  }
  code,
  kbd {
    padding: 0.12em 0.36em;
    border-radius: calc(var(--_radius) / 2);
    background-color: color-mix(in srgb, var(--_text) 7%, transparent);
    font-family: var(--_font-mono);
    font-size: 0.875em;
    white-space: pre-wrap;
  }
  kbd {
    border: solid var(--_border);
    border-width: 1px 1px 2px;
    background-color: var(--_bg-subtle);
  }
  del,
  s {
    color: var(--_muted);
  }
  mark {
    background-color: color-mix(in srgb, var(--_warning) 25%, transparent);
    color: inherit;
  }
  sub,
  sup {
    line-height: 0;
  }
  .note {
    padding: 0 0.15em;
    color: var(--_primary-ink);
    font-weight: 600;
    line-height: 1;
  }
  .citation {
    margin-inline-start: 0.25em;
    padding: 0.1em 0.5em;
    border-radius: 1em;
    background-color: color-mix(in srgb, var(--_primary) 13%, transparent);
    font-size: 0.72em;
    font-weight: 600;
    text-decoration: none;
    vertical-align: 0.15em;
  }
`;

/** For an element of class `prose` that the `markdown` directive fills. Space stands above a node, never below. */
export const markdownStyles = css`
  ${inlineStyles}
  .prose :where(p, h1, h2, h3, h4, h5, h6, ul, ol, blockquote, hr, outkit-code, .grid, .footnote) {
    margin: 0.8em 0 0;
  }
  .prose :where(p, h1, h2, h3, h4, h5, h6) {
    white-space: pre-line;
    unicode-bidi: plaintext;
  }
  .prose :where(h1, h2, h3, h4, h5, h6) {
    margin-top: 1.35em;
    font-size: 1em;
    font-weight: 650;
    line-height: 1.3;
  }
  .prose h1 {
    font-size: 1.6em;
    letter-spacing: -0.02em;
  }
  .prose h2 {
    font-size: 1.3em;
    letter-spacing: -0.012em;
  }
  .prose h3 {
    font-size: 1.125em;
  }
  .prose :where(h2, h3, h4, h5, h6) + :where(p, ul, ol) {
    margin-top: 0.5em;
  }
  .prose :where(ul, ol) {
    padding-inline-start: 1.6em;
  }
  .prose li:not(:first-child),
  .prose li > :is(ul, ol) {
    margin-top: 0.25em;
  }
  .prose .loose > li:not(:first-child) {
    margin-top: 0.7em;
  }
  /* Text of either direction stays beside its marker, and a copy has no empty line between items. */
  .tight > li > p:first-child {
    display: inline;
  }
  .prose li::marker {
    color: var(--_muted);
  }
  outkit-code:not(:defined) {
    display: block;
    font: 0.8125em var(--_font-mono);
    white-space: pre-wrap;
  }
  .task {
    list-style: none;
  }
  .task > label {
    display: flex;
    align-items: baseline;
    gap: 0.5em;
    margin-inline-start: -1.6em;
  }
  .prose blockquote {
    padding-inline-start: 1em;
    border-inline-start: 3px solid var(--_border);
    color: var(--_muted);
  }
  .prose hr {
    margin-block: 1.5em;
    border: solid var(--_border);
    border-width: 1px 0 0;
  }
  .grid {
    overflow-x: auto;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    font-size: 0.875em;
  }
  .grid table {
    width: 100%;
    border-collapse: collapse;
    font: inherit;
  }
  .grid :where(th, td) {
    padding: 0.55em 1em;
    text-align: start;
  }
  .grid th {
    background-color: var(--_bg-subtle);
    font-weight: 600;
  }
  .grid td {
    border-top: 1px solid var(--_border);
  }
  .grid .center {
    text-align: center;
  }
  .grid .right {
    text-align: end;
  }
  .footnote {
    display: flex;
    gap: 0.6em;
    color: var(--_muted);
    font-size: 0.85em;
  }
  .footnote > span {
    font-weight: 600;
  }
  .prose .footnote + .footnote {
    margin-top: 0.2em;
  }
  .prose > .group:first-child > :first-child,
  .prose :is(li, blockquote, .footnote > div) > :first-child,
  .prose .task > label > p {
    margin-top: 0;
  }
`;
