import { css } from 'lit';

export const tableStyles = css`
  input {
    width: 13em;
    min-width: 0;
    max-width: 42%;
    height: 2.2em;
    padding: 0 0.7em;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 0.75);
    background-color: var(--_bg);
    color: var(--_text);
  }
  ::placeholder {
    color: var(--_muted);
  }
  .scroller {
    isolation: isolate;
    max-height: var(--_table-max-height);
    overflow: auto;
    scrollbar-width: thin;
  }
  dialog .scroller {
    max-height: none;
  }
  dialog .bar {
    flex: none;
  }
  /* A phone hides its scroll bars, so a shade tells of more columns. The covers that scroll hide it at each end. */
  @media (pointer: coarse), (width < 30em) {
    .scroller {
      background:
        linear-gradient(90deg, var(--_bg) 1em, transparent 2em calc(100% - 2em), var(--_bg) calc(100% - 1em)) local,
        linear-gradient(90deg, var(--_border), transparent 1em calc(100% - 1em), var(--_border));
    }
  }
  :focus-visible {
    outline-offset: -2px;
  }
  table {
    width: 100%;
    border-spacing: 0;
    color: inherit;
    font: inherit;
    font-size: 0.875em;
    line-height: 1.45;
  }
  thead {
    position: sticky;
    top: 0;
    z-index: 1;
  }
  th,
  td {
    padding: 0.62em 1em;
    text-align: start;
    vertical-align: top;
  }
  th {
    min-width: var(--_least);
    border-bottom: 1px solid var(--_border);
    background-color: var(--_bg-subtle);
    font-weight: 600;
    vertical-align: bottom;
  }
  td {
    border-top: 1px solid;
    border-top-color: var(--_border);
  }
  thead + tbody > :first-child > td {
    border-top: 0;
  }
  tbody > tr:hover {
    background-color: var(--_bg-subtle);
  }
  .center {
    text-align: center;
  }
  .right {
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  th > button {
    display: flex;
    align-items: center;
    gap: 0.3em;
    width: calc(100% + 2em);
    margin: -0.62em -1em;
    padding: 0.62em 1em;
    text-align: inherit;
  }
  th > button:hover {
    background-color: var(--_bg-hover);
  }
  .center > button {
    justify-content: center;
  }
  .right > button {
    flex-direction: row-reverse;
  }
  /* Drawn with borders, because each SVG on screen adds to the cost of every frame. */
  .arrows {
    margin-inline: 0.2em;
    color: color-mix(in srgb, var(--_muted) 45%, transparent);
    forced-color-adjust: none;
  }
  .arrows::before,
  .arrows::after {
    content: '';
    display: block;
    border: solid transparent;
    border-width: 0 0.27em;
  }
  .arrows::before {
    margin-bottom: 0.15em;
    border-bottom: 0.3em solid;
  }
  .arrows::after {
    border-top: 0.3em solid;
  }
  [aria-sort] .arrows {
    color: var(--_primary-ink);
    scale: 1.5;
  }
  [aria-sort='ascending'] .arrows::after,
  [aria-sort='descending'] .arrows::before {
    display: none;
  }
  @media (forced-colors: active) {
    .arrows {
      color: ButtonText !important;
    }
  }
  .short .group {
    display: table-row-group;
  }
  /* Table layout measures every row whenever one changes, and cannot skip those off screen. */
  .long,
  .long thead {
    display: block;
    min-width: var(--_least);
  }
  .long tr {
    display: grid;
    grid-template-columns: var(--_tracks);
  }
  .long .group:not(:last-child) {
    contain-intrinsic-height: auto 69em;
  }
  .long th {
    min-width: 0;
    align-content: end;
  }
  .measures {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em;
    padding: 0.7em 0.7em 0;
    color: var(--_muted);
    font-size: 0.8125em;
  }
  .measures .tool {
    height: auto;
    min-height: 2.2em;
  }
  .empty {
    margin: 0;
    padding: 1.5em;
    color: var(--_muted);
    font-size: 0.875em;
    text-align: center;
  }
  @media print {
    .scroller {
      max-height: none;
    }
    input {
      display: none;
    }
  }
`;
