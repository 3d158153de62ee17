import { css } from 'lit';

export const rowStyles = css`
  .row,
  input {
    height: 2.5em;
    border-radius: var(--_radius);
  }
  .row {
    display: flex;
    align-items: center;
    padding-inline-end: 0.15em;
  }
  .row:hover,
  .row:has(.menu) {
    background-color: color-mix(in srgb, var(--_text) 5%, transparent);
  }
  .row:has([aria-current]) {
    background-color: color-mix(in srgb, var(--_text) 9%, transparent);
    font-weight: 550;
  }
  .title {
    flex: 1;
    min-width: 0;
    height: 100%;
    padding-inline: 0.7em 0.3em;
    border-radius: inherit;
    outline-offset: -2px;
    text-align: start;
  }
  /* A title of the other direction keeps to the same side, and loses its own end. */
  .title > span {
    display: block;
    width: fit-content;
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .busy {
    flex: none;
    width: 0.5em;
    height: 0.5em;
    margin-inline: 0.6em;
    border-radius: 50%;
    background-color: var(--_primary-ink);
    animation: pulse 1.2s ease-in-out infinite;
  }
  .more {
    color: var(--_muted);
    outline-offset: -2px;
  }
  .more:hover {
    background: none;
  }
  .dots {
    stroke-width: 2.8;
  }
  /* With a pointer, the title has the whole row until the row is approached. */
  @media (hover: hover) {
    .row:not(:hover, :focus-within) > .more {
      width: 1px;
      min-width: 0;
      padding: 0;
      opacity: 0;
    }
  }
  input {
    display: block;
    width: 100%;
    padding: 0 0.7em;
    border: 0;
    background-color: var(--_bg);
  }
  input:focus-visible {
    outline-offset: -2px;
  }
  .menu {
    inset: auto;
    width: max-content;
    margin: 0;
    padding: 0.3em;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.25);
    background-color: var(--_bg);
    color: var(--_text);
    font-weight: 400;
    box-shadow: 0 6px 24px color-mix(in srgb, black 16%, transparent);
  }
  .menu > button {
    display: flex;
    align-items: center;
    gap: 0.6em;
    width: 100%;
    padding: 0.4em 0.7em;
    border-radius: var(--_radius);
    outline-offset: -2px;
  }
  .menu > button:hover {
    background-color: var(--_bg-hover);
  }
  .menu > .danger {
    color: var(--_error-ink);
  }
  @media (forced-colors: active) {
    [aria-current] {
      text-decoration: underline;
    }
  }
`;
