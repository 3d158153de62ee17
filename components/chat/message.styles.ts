import { css } from 'lit';

export const messageStyles = css`
  article {
    padding-bottom: 0.6em;
  }
  article:focus-visible {
    border-radius: var(--_radius);
  }
  .user {
    display: flex;
    flex-direction: column;
    align-items: end;
    gap: 0.2em;
    padding-bottom: 0;
  }
  .user .files {
    justify-content: end;
    max-width: 100%;
  }
  .bubble {
    max-width: 85%;
    padding: 0.5em 0.95em;
    border-radius: calc(var(--_radius) * 2);
    background-color: var(--_bg-hover);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  textarea.bubble {
    width: 100%;
    max-width: none;
    border: 0;
    resize: none;
    field-sizing: content;
  }
  .choices {
    display: flex;
    gap: 0.5em;
    margin: 0.3em 0 1em;
  }
  outkit-renderer::part(surface) {
    padding: 0;
    background: none;
  }
  .byline {
    margin-bottom: 0.5em;
    font-size: 0.9em;
  }
  /* A picture without a name stands in the margin. */
  article:has(> .avatar) {
    position: relative;
    padding-inline-start: 2.4em;
  }
  article > .avatar {
    position: absolute;
    inset-inline-start: 0;
  }
  .notice {
    margin-top: 0.6em;
  }
  .tools,
  .versions {
    display: flex;
    align-items: center;
  }
  .tools {
    color: var(--_muted);
    font-size: 0.8125em;
    -webkit-user-select: none;
    user-select: none;
  }
  .assistant .tools {
    flex-wrap: wrap;
    margin-top: 0.4em;
    margin-inline-start: -0.5em;
  }
  .assistant .outcome,
  .state {
    order: 1;
    margin-inline-start: 0.4em;
  }
  [inert] {
    visibility: hidden;
  }
  [aria-disabled] {
    opacity: 0.4;
    pointer-events: none;
  }
  .turned,
  .directional:dir(rtl) {
    rotate: 180deg;
  }
  @media print {
    .tools,
    .choices {
      display: none;
    }
    article,
    .user {
      padding-bottom: 1em;
    }
    /* Print leaves the background out. */
    .bubble {
      border: 1px solid var(--_border);
    }
  }
  @media (hover: hover) {
    :host(:not([last], :hover, :focus-within)) .tools > .tool:not([aria-pressed='true']) {
      opacity: 0;
    }
  }
`;
