import { css } from 'lit';

export const popupStyles = css`
  :host([mode='popup']) {
    display: contents;
    --_safe-bottom: env(safe-area-inset-bottom, 0px);
  }
  [role='dialog'],
  .corner {
    position: fixed;
    inset: auto;
    inset-inline-end: max(1.25em, env(safe-area-inset-left), env(safe-area-inset-right));
    z-index: 2147483000;
    margin: 0;
    padding: 0;
  }
  [role='dialog'],
  .launcher {
    box-shadow:
      0 1px 4px color-mix(in srgb, black 8%, transparent),
      0 8px 32px color-mix(in srgb, black 18%, transparent);
  }
  /* It stands above the launcher, or above an on-screen keyboard if that is higher. */
  [role='dialog'] {
    --_covered: calc(100% - var(--_view-top, 0px) - var(--_view-height, 100%));
    --_bottom: max(5.5em + var(--_safe-bottom), var(--_covered) + 0.75em);
    bottom: var(--_bottom);
    width: 26em;
    max-width: calc(100% - 2.5em);
    height: min(40em, 100% - var(--_bottom) - var(--_view-top, 0px) - 1.5em);
    border-radius: calc(var(--_radius) * 2);
  }
  [role='dialog'] .top {
    display: flex;
    align-items: center;
    padding: 0.55em;
    padding-inline-start: var(--_padding);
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
  .corner {
    bottom: calc(1.25em + var(--_safe-bottom));
    display: flex;
    overflow: visible;
    border: 0;
    background: none;
  }
  :host([mode]) > .launcher {
    align-items: center;
    justify-content: center;
    gap: 0.5em;
    width: 3.4em;
    height: 3.4em;
    border-radius: 1.7em;
    background-color: var(--_primary);
    color: var(--_on-primary);
    transition: scale 0.15s;
  }
  :host([mode]) > .worded {
    width: max-content;
    padding-inline: 1.3em;
    font-weight: 550;
  }
  .launcher .icon {
    font-size: 1.35em;
  }
  .launcher ::slotted(img) {
    max-width: 100%;
    max-height: 100%;
    border-radius: 50%;
  }
  @media (hover: hover) {
    .launcher:hover {
      scale: 1.05;
    }
  }
  @media (forced-colors: active) {
    .launcher {
      border: 1px solid;
    }
  }
  @media screen and (width < 480px), screen and (height < 420px) {
    [role='dialog'] {
      inset: var(--_view-top, 0) 0 auto;
      width: auto;
      max-width: none;
      height: var(--_view-height, 100%);
      padding: env(safe-area-inset-top) env(safe-area-inset-right) var(--_safe-bottom) env(safe-area-inset-left);
      border: 0;
      border-radius: 0;
      /* It covers the page below too, which would show through a translucent keyboard. */
      box-shadow: 0 50vh 0 50vh var(--_bg);
    }
    :host([mode][open]) > .corner {
      display: none;
    }
  }
  @media print {
    .corner,
    [role='dialog']:has(.empty) {
      display: none !important;
    }
    /* In the top layer this makes it absolute. */
    [role='dialog'] {
      position: static;
      inset: var(--_page-end) 0 auto;
      width: auto;
      max-width: none;
      height: auto;
      box-shadow: none;
      print-color-adjust: exact;
    }
  }
`;
