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
  th,
  td {
    padding: 0.62em 0.7em;
    text-align: start;
    vertical-align: top;
  }
  :is(th, td):first-child {
    padding-inline-start: 1em;
  }
  :is(th, td):last-child {
    padding-inline-end: 1em;
  }
  .breaks {
    overflow-wrap: anywhere;
  }
  th {
    width: var(--_ideal);
    border-bottom: 1px solid var(--_border);
    background-color: var(--_bg-subtle);
    font-weight: 600;
    vertical-align: bottom;
  }
  /* A header without labels does not show, but still gives the columns their widths. */
  .blank th {
    padding-block: 0;
    border: 0;
    visibility: hidden;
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
    width: calc(100% + 1.4em);
    margin: -0.62em -0.7em;
    padding: 0.62em 0.7em;
    text-align: inherit;
  }
  th:has(> button:hover) {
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
    /* A row group cannot be skipped. Were it asked to, WebKit would leave it blank once the table becomes long. */
    content-visibility: visible;
  }
  @media screen {
    thead {
      position: sticky;
      top: 0;
      z-index: 2;
    }
    .short th {
      min-width: var(--_least);
    }
    /* Table layout measures every row whenever one changes, and cannot skip those off screen. */
    .long table,
    .long thead {
      display: block;
      min-width: calc(var(--_least-ems) * 1em);
    }
    .long tr {
      display: grid;
      grid-template-columns: var(--_tracks);
    }
    .long .group:not(:last-child) {
      contain-intrinsic-height: auto 69em;
    }
    .long th {
      width: auto;
      align-content: end;
    }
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
  /* Paper cannot scroll, so a wide table takes smaller type, and breaks words if it must. */
  @media print {
    input,
    .arrows {
      display: none;
    }
    .frame {
      overflow: visible;
    }
    .bar {
      break-after: avoid;
    }
    table {
      font-size: clamp(0.55em, 88vw / var(--_least-ems), 0.875em);
      overflow-wrap: anywhere;
    }
    /* Chromium leaves a button blank in a header that it repeats. */
    th > button {
      display: contents;
    }
    tr {
      break-inside: avoid;
    }
    .window .group {
      display: table-row-group;
      content-visibility: visible;
    }
  }
`;
