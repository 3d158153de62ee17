import { css, unsafeCSS } from 'lit';
import { blackOrWhiteOn, HAS_RELATIVE_COLOURS, readable } from '../base/contrast.js';

/** With this many weighted cells, a row is one of a table. */
const TABLE_ROW = unsafeCSS('.is-Row:has(> .across > .weighted:nth-child(4))');

/** An agent says only what stands in a row or a column. These rules choose the spacing, and what gives way when narrow. */
export const layoutStyles = css`
  .surface {
    line-height: 1.5;
    accent-color: var(--_primary);
  }
  @supports ${unsafeCSS(HAS_RELATIVE_COLOURS)} {
    .themed {
      --_primary-ink: ${unsafeCSS(readable('var(--_primary)'))};
      --_on-primary: ${unsafeCSS(blackOrWhiteOn('var(--_primary)'))};
    }
  }
  .surface > .is-Card {
    max-width: 32em;
  }
  .surface > .is-Card:has(.across > .weighted:nth-child(4)) {
    max-width: none;
  }
  .notice {
    margin-top: 0.75em;
  }
  .notice > .icon {
    color: var(--_warning-ink);
  }
  .aside {
    display: flex;
    align-items: center;
    gap: 0.4em;
    color: var(--_muted);
    font-size: 0.875em;
  }
  .byline {
    margin-bottom: 0.5em;
    font-weight: 550;
  }
  .byline > img {
    width: 1.4em;
    height: 1.4em;
    border-radius: 50%;
  }
  .node {
    min-width: 0;
    max-width: 100%;
  }
  .empty {
    display: none;
  }
  .streaming .awaited {
    display: block;
    width: 9em;
    height: 0.75em;
    margin-block: 0.375em;
    border-radius: calc(var(--_radius) / 2);
    background-color: var(--_border);
    animation: pulse 1.6s ease-in-out infinite;
  }
  .node:is(.is-Row, .is-Column, .is-List, .is-Card, .is-Divider) {
    display: flex;
    flex-direction: column;
  }
  .children {
    display: flex;
    flex-grow: 1;
    gap: 0.75em;
  }
  .down {
    flex-direction: column;
  }
  /* Text under text is one statement, such as a title and its subtitle. */
  .down > .is-Text + .is-Text:not(:has(> .prose)) {
    margin-top: -0.55em;
  }
  /* Items of several lines need more than a gap to show where each begins. */
  .down > .repeated + .repeated.is-Column:has(.button),
  .down > .repeated${TABLE_ROW} {
    padding-top: 0.75em;
    border-top: 1px solid var(--_border);
  }
  .children[data-justify='center'] {
    justify-content: safe center;
  }
  .children[data-justify='end'] {
    justify-content: safe flex-end;
  }
  .children[data-justify='spaceBetween'] {
    justify-content: space-between;
  }
  .children[data-justify='spaceAround'] {
    justify-content: space-around;
  }
  .children[data-justify='spaceEvenly'] {
    justify-content: space-evenly;
  }
  .children[data-justify='stretch'] > .node {
    flex-grow: 1;
  }
  .children[data-align='start'] {
    align-items: flex-start;
  }
  .children[data-align='center'] {
    align-items: center;
  }
  .children[data-align='end'] {
    align-items: flex-end;
  }
  .down[data-align='center'] > .is-Text {
    text-align: center;
  }
  .down[data-align='end'] > .is-Text {
    text-align: end;
  }
  /* These have no width of their own, so they fill a column however it aligns the rest. */
  .down > :is(.is-Divider, .is-Slider, .is-TextField, .is-Tabs, .is-Video, .is-AudioPlayer, .is-List),
  .down > .is-Row:has(> [data-justify^='space']) {
    align-self: stretch;
  }
  .down > .weighted {
    flex-grow: var(--_weight);
  }
  .across {
    gap: 0.5em 0.75em;
  }
  /* Words and icons in a row read as one line. */
  .across:not(:has(> :not(.is-Text, .is-Icon, .empty), > .weighted)) {
    column-gap: 0.5em;
  }
  .across:is([data-align='start'], [data-align='stretch']):not(:has(> :not(.is-Text, .is-Button, .empty))) {
    align-items: baseline;
  }
  .across > :is(.is-Text, .is-Column, .is-Row):not(.weighted) {
    min-width: auto;
  }
  .across > :is(.is-Icon, .is-Image) {
    flex: none;
  }
  .across[data-justify='start'] > .is-Column:not(:has(~ .is-Column), .is-Column ~ *),
  .across > :is(.is-TextField, .is-Slider, .is-Card) {
    flex: 1 1 0;
  }
  .children.across > .weighted {
    flex: var(--_weight) 1 0;
  }
  /* Inputs, cards and buttons go to the next line before they get too narrow to use. Cells of text keep their columns. */
  .is-Row > .across:is(:not(:has(> .weighted)), :has(.control, .card)) {
    flex-wrap: wrap;
  }
  .is-Row > .children.across > .node:is(.is-TextField, .is-Slider, .is-Card, .weighted:has(.control, .card)) {
    min-width: min(11em, 100%);
  }
  /* Words wrap beside their icon, and not under it. */
  .node.is-Row > .children.across:has(> .is-Icon:first-child + :last-child) {
    flex-wrap: nowrap;
  }
  .across > .is-Icon:first-child + .node:last-child {
    min-width: 0;
  }
  ${TABLE_ROW} {
    container: cells / inline-size;
    align-self: stretch;
    font-variant-numeric: tabular-nums;
  }
  ${TABLE_ROW} > .across {
    font-size: 0.875em;
  }
  /* A narrow table puts two cells on each line, so that no number is broken. */
  @container cells (width < 30em) {
    ${TABLE_ROW} > .children.across {
      flex-wrap: wrap;
      row-gap: 0.2em;
    }
    ${TABLE_ROW} > .children.across > .weighted {
      flex: 1 1 40%;
      min-width: min-content;
    }
    ${TABLE_ROW} > .across > :nth-child(even) {
      text-align: end;
    }
  }
  .is-List > .across {
    overflow-x: auto;
    padding-bottom: 0.25em;
    scrollbar-width: thin;
  }
  .is-List > .children.across > .node {
    flex: none;
    max-width: min(18em, 85%);
  }
  .card {
    padding: 1.15em;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.5);
    background-color: var(--_bg);
  }
  .card .card {
    padding: 0.9em;
    border-radius: var(--_radius);
    background-color: var(--_bg-subtle);
  }
  .is-Unknown > .text + .children:not(:empty) {
    margin-top: 0.75em;
  }
  hr {
    margin: 0.15em 0;
    border: 0;
    border-top: 1px solid var(--_border);
  }
  .across > .is-Divider {
    align-self: stretch;
  }
  .across > .is-Divider:not(:has([aria-orientation])) {
    flex: 1;
    align-self: center;
  }
  hr[aria-orientation] {
    flex-grow: 1;
    width: 0;
    min-height: 1em;
    margin: 0;
    border-inline-start: 1px solid var(--_border);
  }
  [role='tablist'] {
    display: flex;
    gap: 1.4em;
    overflow-x: auto;
    box-shadow: inset 0 -1px var(--_border);
    scrollbar-width: thin;
  }
  [role='tab'] {
    flex: none;
    padding: 0.5em 0.15em;
    border-bottom: 2px solid transparent;
    color: var(--_muted);
    font-size: 0.875em;
    font-weight: 550;
    outline-offset: -2px;
  }
  [role='tab']:is(:hover, [aria-selected='true']) {
    color: var(--_text);
  }
  [role='tab'][aria-selected='true'] {
    border-color: var(--_primary);
  }
  [role='tabpanel'] {
    margin-top: 0.9em;
  }
  .trigger[role] {
    width: fit-content;
    cursor: pointer;
  }
  dialog {
    width: min(30em, 100vw - 2em);
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.5);
    background-color: var(--_bg);
    color: inherit;
    text-align: start;
  }
  dialog::backdrop {
    background-color: color-mix(in srgb, black 45%, transparent);
  }
  .sheet {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0.5em;
    padding: 1.25em;
  }
  .sheet > .tool {
    grid-column: 2;
    margin-block: -0.35em;
    margin-inline-end: -0.5em;
    color: var(--_muted);
  }
  @media (forced-colors: active) {
    [aria-selected='false'] {
      border-color: Canvas;
    }
  }
  @media print {
    [role='tabpanel'][hidden] {
      display: block !important;
    }
  }
`;
