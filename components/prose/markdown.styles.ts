import { css, unsafeCSS } from 'lit';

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
    direction: ltr;
    unicode-bidi: isolate;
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
    position: relative;
    display: inline-block;
    min-width: 1.6em;
    margin-inline-start: 0.25em;
    padding: 0 0.45em;
    border-radius: 1em;
    background-color: color-mix(in srgb, var(--_primary) 13%, transparent);
    color: var(--_primary-ink);
    font-size: 0.72em;
    font-style: normal;
    font-weight: 600;
    line-height: 1.6;
    text-align: center;
    text-decoration: none;
    vertical-align: 0.15em;
  }
  .citation:is(:hover, [aria-describedby]) {
    background-color: var(--_primary);
    color: var(--_on-primary);
  }
  /* A finger gets a larger target than the eye. */
  .citation::after {
    content: '';
    position: absolute;
    inset: -0.5em -0.125em;
  }
`;

const HEADING = unsafeCSS('h1, h2, h3, h4, h5, h6');

/**
 * For an element of class `prose` that the `markdown` directive fills.
 *
 * Space stands above a node, never below, so that it is the same inside a group, between groups and between blocks.
 * There are three sizes: 1em between nodes, 0.5em after what introduces a node, and 1.6em where a section starts.
 * A heading's own em is larger, so it divides by its `--_scale`.
 */
export const markdownStyles = css`
  ${inlineStyles}
  .prose :where(p, ul, ol, blockquote, details, .grid, .footnote, [nested]:not([inline], outkit-math), outkit-math[display]) {
    margin: 1em 0 0;
  }
  .prose :where(p, summary, ${HEADING}) {
    white-space: pre-line;
  }
  .prose :where(p, summary, ${HEADING}):where(:not([dir='ltr'], [dir='rtl'])) {
    unicode-bidi: plaintext;
  }
  .prose :where(${HEADING}) {
    --_scale: 1;
    margin: calc(1.6em / var(--_scale)) 0 0;
    font-size: calc(1em * var(--_scale));
    font-weight: 650;
    line-height: 1.3;
  }
  .prose :where(${HEADING}, summary) :is(strong, b) {
    font-weight: inherit;
  }
  .prose h1 {
    --_scale: 1.6;
    letter-spacing: -0.02em;
  }
  .prose h2 {
    --_scale: 1.3;
    letter-spacing: -0.012em;
  }
  .prose h3 {
    --_scale: 1.125;
  }
  .prose :where(${HEADING}) + :where(:not(hr, ${HEADING})),
  .prose :where(p + :is(ul, ol)),
  .prose :where(.group:has(> :is(${HEADING}):last-child) + .group > :first-child:not(hr, ${HEADING})),
  .prose :where(.group:has(> p:last-child) + .group > :first-child:is(ul, ol)) {
    margin-top: 0.5em;
  }
  .prose :where(${HEADING}) + :where(${HEADING}),
  .prose :where(.group:has(> :is(${HEADING}):last-child) + .group > :first-child:is(${HEADING})) {
    margin-top: calc(1em / var(--_scale));
  }
  .prose hr,
  .prose :where(hr + :not(${HEADING})),
  .prose :where(.group:has(> hr:last-child) + .group > :first-child:not(${HEADING})) {
    margin-block: 1.6em 0;
  }
  .prose p outkit-math[display] {
    margin-top: 0.5em;
  }
  /* Inside a step, the browser would take this for a nested list. */
  .prose > .group > ul {
    list-style-type: disc;
  }
  .prose > .group > :is(ul, ol) > li > ul {
    list-style-type: circle;
  }
  .prose :where(ul, ol) {
    padding-inline-start: 1.6em;
  }
  .prose li > *,
  .prose .loose > li:not(:first-child) {
    margin-top: 0.6em;
  }
  .prose li:not(:first-child),
  .prose li > :is(ul, ol) {
    margin-top: 0.3em;
  }
  /* A copy has no empty line between these items. */
  .tight > li > p:first-child {
    display: inline;
  }
  /* Text of either direction stays beside its marker. */
  li:dir(ltr) > p {
    text-align: left;
  }
  li:dir(rtl) > p {
    text-align: right;
  }
  .prose li::marker {
    color: var(--_muted);
  }
  /* A formula's source keeps its place, and shows only if the typesetter does not come. */
  outkit-math:not(:defined, [failed]) {
    visibility: hidden;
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
    border-inline-start: 3px solid color-mix(in srgb, var(--_muted) 45%, transparent);
  }
  .prose hr {
    border: solid var(--_border);
    border-width: 1px 0 0;
  }
  .prose details {
    padding: 0.55em 1em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .prose details[open] {
    padding-bottom: 0.85em;
  }
  .prose summary {
    position: relative;
    display: block;
    margin: -0.55em -1em;
    padding: 0.55em 1em;
    padding-inline-start: 2.2em;
    border-radius: var(--_radius);
    font-weight: 550;
    cursor: pointer;
  }
  .prose summary::-webkit-details-marker {
    display: none;
  }
  /* Two sides of a square make the chevron. */
  .prose summary::before {
    content: '';
    position: absolute;
    inset: 1.13em auto auto;
    inset-inline-start: 1em;
    width: 0.42em;
    height: 0.42em;
    border: solid var(--_muted);
    border-width: 0 1.5px 1.5px 0;
    rotate: -45deg;
    transition: rotate 0.15s;
  }
  .prose summary:dir(rtl)::before {
    rotate: 135deg;
  }
  .prose [open] > summary::before {
    rotate: 45deg;
  }
  .prose summary + * {
    margin-top: 0.5em;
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
  @media print {
    .prose :where(${HEADING}) {
      break-after: avoid;
    }
    .grid {
      overflow: visible;
      overflow-wrap: anywhere;
    }
  }
`;
