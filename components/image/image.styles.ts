import { css } from 'lit';

export const imageStyles = css`
  :host([inline]) {
    display: inline-block;
    max-width: 100%;
    vertical-align: middle;
    white-space: normal;
  }
  figure {
    margin: 0;
    border-radius: var(--_radius);
  }
  :host(:not([nested])) figure {
    background-color: var(--_bg);
  }
  img {
    display: block;
    max-width: 100%;
    border-radius: var(--_radius);
  }
  .placeholder {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 0.7em;
    width: 100%;
    padding: 2em 1em;
    border: 1px dashed color-mix(in srgb, var(--_muted) 50%, transparent);
    border-radius: var(--_radius);
    background-color: var(--_bg-subtle);
    font-size: 0.875em;
    line-height: 1.35;
    text-align: start;
    overflow-wrap: anywhere;
  }
  :host([inline]) .placeholder {
    padding: 0.5em 0.9em;
  }
  button:hover {
    background-color: var(--_bg-hover);
  }
  .icon {
    color: var(--_muted);
    font-size: 1.4em;
  }
  .alt {
    display: block;
    font-weight: 500;
  }
  small,
  figcaption {
    color: var(--_muted);
    font-size: 0.875em;
  }
  button small {
    color: var(--_primary-ink);
  }
  figcaption {
    margin-top: 0.5em;
  }
`;
