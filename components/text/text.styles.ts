import { css } from 'lit';

export const textStyles = css`
  /* Each box around the growing text is laid out again in every frame, and inside another element this one draws nothing. */
  :host([nested]) > .surface {
    display: contents;
  }
  [data-variant='lead'] {
    font-size: 1.15em;
  }
  [data-variant='caption'] {
    color: var(--_muted);
    font-size: 0.875em;
  }
  /* As far as the text of a list's item. */
  .prose[data-variant='indented'] > .group > * {
    margin-inline-start: 1.6em;
  }
  /* A section that starts after another block needs the space that it has within one. */
  :host([follows]) .prose > .group:first-child > :is(h1, h2, h3, h4, h5, h6, hr):first-child {
    margin-top: calc(0.6em / var(--_scale, 1));
  }
  /* These only grow at their end, so the browser need not search them for a scroll anchor in every frame. */
  [data-open],
  [data-long] {
    overflow-anchor: none;
  }
  /* The cursor takes no room, so no word moves to another line when it goes. */
  [data-open]::after {
    content: '';
    display: var(--_cursor-display, inline-block);
    width: 0.55em;
    height: 0.55em;
    margin-inline: 0.3em -0.85em;
    border-radius: 50%;
    background-color: var(--_primary);
  }
`;
