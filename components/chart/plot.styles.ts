import { css, unsafeCSS } from 'lit';
import { declareTokens } from '../base/tokens.js';

const [BLUE, BLUE_IN_DARK] = ['#0072b2', '#3d9be0'];

/** Okabe and Ito's palette, which stays distinct under each kind of colour blindness. */
const palette = declareTokens(
  {
    'chart-1': [BLUE, BLUE_IN_DARK],
    'chart-2': ['#e69f00'],
    'chart-3': ['#009e73', '#12b886'],
    'chart-4': ['#cc79a7'],
    'chart-5': ['#56b4e9', '#9ad8fa'],
    'chart-6': ['#d55e00'],
    'chart-7': ['#334155', '#e2e8f0'],
    'chart-8': ['#f0e442'],
  },
  { carriesOverToDark: true },
);

/** A lone series has no other to be told from, so it takes the page's brand, if the page has one. */
const loneColour = declareTokens(
  { 'chart-1': [`var(--outkit-primary,${BLUE})`, `var(--outkit-primary-dark,var(--outkit-primary,${BLUE_IN_DARK}))`] },
  { carriesOverToDark: true },
);

export const PALETTE_SIZE = 8;

/** The classes `c1` to `c8`, each of which sets the colour that a mark or a swatch is painted in. */
const colours = Array.from({ length: PALETTE_SIZE }, (_, index) => index + 1)
  .map((number) => `.c${number} { --_colour: var(--_chart-${number}); }`)
  .join('');

export const plotStyles = css`
  :host {
    ${palette}
  }
  .lone {
    ${loneColour}
  }
  ${unsafeCSS(colours)}
  .empty {
    --_colour: var(--_border);
  }
  .again {
    opacity: 0.6;
    stroke-dasharray: 5 4;
  }
  .figure {
    display: flex;
    flex-direction: column;
    gap: 0.5em;
    padding: 0.75em 1em;
  }
  .round {
    flex-direction: column-reverse;
    padding-top: 1em;
  }
  /* Where no caption stands above, the full-screen button lies over the end of this row. */
  .beside-button:not(.round) > .legend {
    min-height: 2em;
    padding-inline-end: 2em;
  }
  :host([fills]) {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: hidden auto;
  }
  :host([fills]) :is(.figure, .plot) {
    flex: 1 0 auto;
  }
  /* The drawing follows the size of its box, and so must not add to it. */
  :host([fills]) .plot {
    min-height: 10em;
    contain: size;
  }
  .plot {
    position: relative;
    border-radius: 2px;
    direction: ltr;
    touch-action: pan-y pinch-zoom;
  }
  .axis {
    color: var(--_muted);
    font-size: 0.75em;
    font-weight: 600;
    direction: ltr;
  }
  .axis.x {
    margin-top: -0.5em;
    text-align: center;
  }
  .plot > svg {
    display: block;
    width: 100%;
    overflow: visible;
    font-size: 0.75em;
  }
  text {
    fill: var(--_muted);
    dominant-baseline: central;
  }
  .large {
    fill: var(--_text);
    font-size: 1.7em;
    font-weight: 650;
  }
  .rule,
  .zero {
    stroke: var(--_border);
    shape-rendering: crispEdges;
  }
  .zero {
    stroke: var(--_text-muted);
  }
  .column,
  .columns,
  .dot,
  .area,
  .slice {
    fill: var(--_colour);
  }
  .column {
    rx: min(3px, var(--_radius) / 3);
  }
  .area {
    fill-opacity: 0.2;
  }
  .line,
  .dots {
    fill: none;
    stroke: var(--_colour);
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .dots {
    stroke-width: 3.5;
    stroke-opacity: 0.75;
  }
  .dot,
  .slice {
    stroke: var(--_bg);
    stroke-dasharray: none;
    stroke-linejoin: round;
  }
  .slice,
  .chosen {
    stroke-width: 2;
  }
  .band,
  .chosen {
    pointer-events: none;
  }
  .band {
    fill: var(--_text);
    fill-opacity: 0.06;
  }
  .thin {
    fill-opacity: 0.3;
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    margin-inline: -0.5em;
    font-size: 0.8125em;
  }
  .round .legend {
    justify-content: center;
  }
  .entry,
  .tooltip > div {
    display: flex;
    align-items: center;
    gap: 0.45em;
  }
  .entry {
    max-width: 100%;
    min-height: 2em;
    padding: 0 0.5em;
    border-radius: calc(var(--_radius) * 0.75);
  }
  button:hover {
    background-color: var(--_bg-hover);
  }
  :is(.entry, .tooltip) span,
  strong {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .entry b,
  .unit,
  [aria-pressed='false'] {
    color: var(--_muted);
    font-weight: 400;
  }
  .unit {
    margin-inline: auto 0.5em;
  }
  i {
    flex: none;
    width: 0.8em;
    height: 0.8em;
    border: 2px solid var(--_colour);
    border-radius: 0.25em;
    background-color: var(--_colour);
    forced-color-adjust: none;
    print-color-adjust: exact;
  }
  [aria-pressed='false'] i {
    background: none;
  }
  [aria-pressed='false'] span {
    text-decoration: line-through;
  }
  .tooltip {
    position: absolute;
    top: var(--_y);
    left: calc(var(--_x) + 1em);
    z-index: 1;
    width: max-content;
    max-width: 50%;
    padding: 0.45em 0.75em;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 0.75);
    background-color: var(--_bg);
    box-shadow: 0 4px 14px color-mix(in srgb, black 14%, transparent);
    font-size: 0.78em;
    pointer-events: none;
    translate: 0 calc(-1 * var(--_y));
  }
  .before {
    right: calc(100% - var(--_x) + 1em);
    left: auto;
  }
  strong {
    display: block;
    font-weight: 600;
  }
  .tooltip b {
    margin-left: auto;
    padding-left: 0.5em;
    font-weight: 600;
  }
  .notice {
    margin: 0 1em 1em;
  }
  details {
    border-top: 1px solid var(--_border);
    font-size: 0.8125em;
  }
  summary {
    gap: 0.25em;
    padding: 0.45em 1.23em;
    color: var(--_muted);
  }
  summary:hover {
    background-color: var(--_bg-subtle);
  }
  details :focus-visible {
    outline-offset: -2px;
  }
  .data {
    max-height: 18em;
    overflow: auto;
    scrollbar-width: thin;
  }
  table {
    width: 100%;
    border-spacing: 0;
    color: inherit;
    font: inherit;
    font-variant-numeric: tabular-nums;
  }
  tr > * {
    padding: 0.35em 1.23em;
    border-top: 1px solid var(--_border);
    font-weight: 400;
    text-align: end;
  }
  tr > :first-child {
    text-align: start;
  }
  thead tr > * {
    position: sticky;
    top: 0;
    background-color: var(--_bg-subtle);
    font-weight: 600;
  }
  @media print {
    details:not([open]),
    .tooltip {
      display: none;
    }
    .data {
      max-height: none;
      overflow: visible;
    }
  }
  @media (forced-colors: active) {
    text,
    .large {
      fill: CanvasText;
    }
  }
`;
