import { css } from 'lit';

export const listStyles = css`
  /* It stands after the conversation in the tab order, so that a long list is not in the way of the text box. */
  :host {
    flex: none;
    order: -1;
    width: 16em;
  }
  :host([drawer]) {
    position: absolute;
    inset: 0;
    z-index: 3;
    width: auto;
  }
  .shade {
    position: absolute;
    inset: 0;
    background-color: color-mix(in srgb, black 35%, transparent);
  }
  nav {
    position: relative;
    display: flex;
    flex-direction: column;
    height: 100%;
    border-inline-end: 1px solid var(--_border);
    background-color: var(--_bg-subtle);
    font-size: 0.875em;
  }
  :host([drawer]) > nav {
    width: min(21em, 86%);
    animation: slide-in 0.16s ease-out;
  }
  @keyframes slide-in {
    from {
      margin-inline-start: -3em;
      opacity: 0;
    }
  }
  .head {
    display: flex;
    align-items: center;
    gap: 0.4em;
    margin: 0.75em 0.75em 0.4em;
  }
  .new {
    flex: 1;
    gap: 0.6em;
    padding: 0.45em 0.7em;
    font-size: 1em;
  }
  .search {
    position: relative;
    margin-inline: 0.75em;
    color: var(--_muted);
  }
  .search > .icon {
    position: absolute;
    top: 0.68em;
    inset-inline-start: 0.77em;
  }
  input {
    width: 100%;
    height: 2.5em;
    padding: 0 0.5em;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: var(--_text);
    appearance: none;
  }
  /* The text takes its own direction, but the icon stays on the list's side. */
  .search:dir(ltr) > input {
    padding-left: 2.5em;
    text-align: left;
  }
  .search:dir(rtl) > input {
    padding-right: 2.5em;
    text-align: right;
  }
  input:focus-visible {
    background-color: var(--_bg);
    outline-offset: -2px;
  }
  input::placeholder {
    color: var(--_muted);
    opacity: 1;
  }
  .groups {
    flex: 1;
    min-height: 0;
    padding: 0 0.75em 0.75em;
    overflow: hidden auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }
  .date {
    padding: 1.1em 0.82em 0.3em;
    color: var(--_muted);
    font-size: 0.86em;
    font-weight: 550;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li + li {
    margin-top: 1px;
  }
  .note {
    margin: 0;
    color: var(--_muted);
    text-align: center;
  }
  .note:not(:empty) {
    padding-top: 1.5em;
  }
  .more {
    justify-content: center;
    width: 100%;
    margin-top: 0.5em;
    font-size: 1em;
  }
  .removed {
    display: flex;
    align-items: center;
    gap: 0.6em;
    padding: 0.6em 0.75em;
    border-top: 1px solid var(--_border);
    background-color: var(--_bg);
    line-height: 1.35;
  }
  .removed > span {
    display: -webkit-box;
    flex: 1;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }
  .undo {
    flex: none;
    font-size: 0.93em;
  }
  @media print {
    :host {
      display: none !important;
    }
  }
`;
