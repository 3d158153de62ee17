import { css } from 'lit';

export const cardStyles = css`
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(13em, 100%), 1fr));
    gap: 0.75em;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .frame,
  .body {
    display: flex;
    flex-direction: column;
  }
  .body {
    flex: 1;
    padding: 0.875em 1em;
  }
  .head {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 0.6em;
  }
  .title {
    min-width: 0;
    font-weight: 620;
    line-height: 1.4;
  }
  .badge {
    flex: none;
    max-width: 50%;
    padding: 0.1em 0.7em;
    border-radius: 0.9em;
    background-color: color-mix(in srgb, var(--_primary) 13%, transparent);
    color: var(--_primary-ink);
    font-size: 0.75em;
    font-weight: 600;
  }
  .subtitle,
  .prose,
  .go {
    font-size: 0.875em;
  }
  .subtitle {
    color: var(--_muted);
  }
  .prose:not(:empty) {
    margin-top: 0.6em;
  }
  .go {
    align-self: start;
    margin-top: auto;
    padding-top: 0.7em;
    font-weight: 500;
    text-decoration: none;
    overflow-wrap: anywhere;
  }
  .go:hover {
    text-decoration: underline;
  }
  /* The cards are a list too, which would give the lists in them the bullets of a second level. */
  .prose ul:not(.prose ul ul) {
    list-style-type: disc;
  }
  .sides {
    grid-template-columns: repeat(auto-fit, minmax(min(17em, 100%), 1fr));
  }
  .positive {
    --_accent: var(--_success);
  }
  .negative {
    --_accent: var(--_error);
  }
  :is(.positive, .negative, .draft) .head {
    align-items: center;
    justify-content: start;
    margin: -0.875em -1em 0.2em;
    padding: 0.55em 1em;
  }
  :is(.positive, .negative) .head {
    background-color: color-mix(in srgb, var(--_accent) 9%, var(--_bg));
    color: color-mix(in srgb, var(--_accent) 62%, var(--_text));
  }
  .head > .icon {
    stroke-width: 2.6;
  }
  :is(.positive, .negative, .draft) .prose {
    font-size: 0.9375em;
  }
  :is(.positive, .negative) .prose li::marker {
    color: var(--_accent);
  }
  .draft .head {
    padding-block: 0.3em;
    padding-inline-end: 0.4em;
    border-bottom: 1px solid var(--_border);
    background-color: var(--_bg-subtle);
  }
  .draft .title {
    font-size: 0.9375em;
  }
  /* With no title there is no bar, and the text flows around the button. */
  .draft .body:has(.title:empty) {
    display: flow-root;
  }
  .draft .head:has(.title:empty) {
    float: inline-end;
    margin: -0.45em -0.6em 0;
    padding: 0 0.1em;
    border: 0;
    background: none;
  }
  .draft .body:has(.title:empty) .prose {
    margin-top: 0;
  }
  .copy {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.3em;
    margin-inline-start: auto;
    color: var(--_muted);
    font-size: 0.8125em;
  }
  .frame > outkit-image::part(image),
  .frame > outkit-image::part(placeholder) {
    width: 100%;
    height: 9em;
    border: 0;
    border-radius: 0;
    font-size: 1em;
    object-fit: cover;
    outline-offset: -2px;
  }
`;
