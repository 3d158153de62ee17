import { css } from 'lit';

export const popupStyles = css`
  :host([mode='popup']) {
    display: contents;
  }
  [role='dialog'],
  .launcher {
    position: fixed;
    inset-inline-end: 1.25em;
    z-index: 2147483000;
    box-shadow: 0 8px 32px color-mix(in srgb, black 20%, transparent);
  }
  [role='dialog'] {
    bottom: 5.5em;
    width: 26em;
    height: min(40em, 100dvh - 7em);
  }
  [role='dialog'] .top {
    display: flex;
    align-items: center;
    padding: 0.45em;
    padding-inline-start: 1em;
    border-bottom: 1px solid var(--_border);
  }
  [role='dialog'] .top > slot {
    display: block;
    flex: 1;
    min-width: 0;
  }
  .top .tool {
    color: var(--_muted);
  }
  :host([mode]) > .launcher {
    bottom: 1.25em;
    display: grid;
    place-items: center;
    width: 3.4em;
    height: 3.4em;
    border-radius: 50%;
    background-color: var(--_primary);
    color: var(--_on-primary);
  }
  .launcher .icon {
    font-size: 1.35em;
  }
  @media (width < 480px), (height < 420px) {
    [role='dialog'] {
      inset: 0;
      width: auto;
      height: auto;
      border: 0;
      border-radius: 0;
    }
    :host([mode][open]) > .launcher {
      display: none;
    }
  }
  @media print {
    :host([mode='popup']) > * {
      display: none !important;
    }
  }
`;
