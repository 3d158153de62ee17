import { css } from 'lit';

export const statsStyles = css`
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 0.75em;
    margin: 0;
  }
  .frame {
    flex: 1 1 8em;
    max-width: 100%;
    padding: 0.8em 1em;
  }
  dt {
    color: var(--_muted);
    font-size: 0.8125em;
    line-height: 1.4;
  }
  dd {
    margin: 0.15em 0 0;
  }
  .value {
    min-height: 1.25em;
    font-size: 1.5em;
    font-weight: 650;
    letter-spacing: -0.02em;
    line-height: 1.25;
  }
  .change {
    display: flex;
    gap: 0.2em;
    color: var(--_muted);
    font-size: 0.8125em;
    font-weight: 500;
    line-height: 1.4;
  }
  .change .icon {
    margin-top: 0.12em;
  }
  [data-good='true'] {
    color: var(--_success-ink);
  }
  [data-good='false'] {
    color: var(--_error-ink);
  }
`;
