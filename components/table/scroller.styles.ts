import { css, type CSSResult } from 'lit';
import { declareTokens } from '../base/tokens.js';

const maxHeight = (fallback: string): CSSResult =>
  declareTokens({ 'table-max-height': [fallback] }, { carriesOverToDark: true });

/** The box in which a table scrolls. `OverflowController` sets its classes. Nothing scrolls on paper. */
export const scrollerStyles = css`
  .short {
    ${maxHeight('none')}
  }
  .long {
    ${maxHeight('32em')}
  }
  @media screen {
    /* A positioned box is a layer of its own, which costs time in every frame. Only a shade needs one. */
    .frame {
      position: static;
    }
    .window:has(> .more-after, > .more-before) {
      --_shade: color-mix(in srgb, var(--_text) 22%, transparent);
      position: relative;
    }
    .scroller {
      isolation: isolate;
      max-height: var(--_table-max-height);
      overflow: auto;
      scrollbar-width: thin;
    }
    dialog .window {
      display: flex;
      flex-direction: column;
      min-height: 0;
    }
    dialog .scroller {
      max-height: none;
    }
    .pinned :is(th, td):first-child {
      position: sticky;
      inset-inline-start: 0;
      z-index: 1;
    }
    .pinned td:first-child {
      background-color: var(--_bg);
    }
    .pinned tr:hover > td:first-child {
      background-color: var(--_bg-subtle);
    }
    /* A phone hides its scroll bars, so a shade lies on each side that has more columns. */
    .window:has(> .more-after)::after,
    .pinned.more-before :is(th, td):first-child::after {
      content: '';
      position: absolute;
      inset-block: 0;
      inset-inline-end: 0;
      width: 0.9em;
      background: linear-gradient(to left, var(--_shade), transparent);
      pointer-events: none;
    }
    .pinned.more-before :is(th, td):first-child::after {
      inset-block-start: -1px;
      inset-inline: 100% auto;
      scale: -1 1;
    }
    .window:dir(rtl)::after,
    .window:dir(rtl) :is(th, td)::after {
      rotate: 180deg;
    }
  }
`;
