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
  }
`;
