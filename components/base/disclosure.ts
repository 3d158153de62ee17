import { css } from 'lit';
import { drawIcon } from './icons.js';

export const chevron = drawIcon('M9.5 6l6 6-6 6', 'chevron');

/** Whether the `<details>` that fired a `toggle` event is open. */
export const isOpenAfter = ({ target }: Event): boolean => target instanceof HTMLDetailsElement && target.open;

/** For a `<details>` whose summary holds the `chevron`. */
export const disclosureStyles = css`
  summary {
    display: flex;
    align-items: center;
    gap: 0.55em;
    cursor: pointer;
    list-style: none;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  .chevron {
    color: var(--_muted);
    transition: rotate 0.15s;
  }
  .chevron:dir(rtl) {
    rotate: 180deg;
  }
  [open] > summary > .chevron {
    rotate: 90deg;
  }
`;
