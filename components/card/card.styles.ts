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
