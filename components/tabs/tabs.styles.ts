import { css } from 'lit';

export const tabsStyles = css`
  [role='tablist'] {
    display: flex;
    overflow-x: auto;
    background-color: var(--_bg-subtle);
    box-shadow: inset 0 -1px var(--_border);
    scrollbar-width: thin;
  }
  [role='tab'] {
    flex: none;
    max-width: 80%;
    padding: 0.65em 1.15em 0.55em;
    border-bottom: 2px solid transparent;
    color: var(--_muted);
    font-size: 0.875em;
    font-weight: 550;
  }
  [role='tab']:hover {
    color: var(--_text);
  }
  [role='tab'][aria-selected='true'] {
    border-color: var(--_primary);
    color: var(--_text);
  }
  [role='tabpanel'] {
    padding: 1em;
  }
  [role^='tab']:focus-visible {
    outline-offset: -2px;
  }
  @media (forced-colors: active) {
    [aria-selected='false'] {
      border-color: Canvas;
    }
  }
  @media print {
    [role='tabpanel'][hidden] {
      display: block !important;
      border-top: 1px solid var(--_border);
    }
    [role='tablist'] {
      flex-wrap: wrap;
    }
    /* Each tab becomes the heading of its panel. The panels count from 2, because the list is their first sibling. */
    @supports (order: sibling-index()) {
      .frame {
        display: flex;
        flex-direction: column;
      }
      [role='tablist'] {
        display: contents;
      }
      [role='tablist'] > [role='tab'] {
        order: calc(2 * sibling-index());
        max-width: none;
        padding-bottom: 0;
        border: 0;
        color: var(--_text);
        font-weight: 650;
        text-align: start;
        break-after: avoid;
      }
      [role='tablist'] > [role='tab']:not(:first-child) {
        border-top: 1px solid var(--_border);
      }
      .frame > [role='tabpanel'] {
        order: calc(2 * sibling-index() - 1);
        padding-top: 0.4em;
        border: 0;
      }
    }
  }
`;
