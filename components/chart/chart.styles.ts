import { css } from 'lit';

export const chartStyles = css`
  :host([bare]) .frame {
    border: 0;
  }
  :host([fills]),
  :host([fills]) .frame {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .frame {
    break-inside: avoid;
  }
  .caption {
    margin-bottom: -0.4em;
    padding-inline-start: 1em;
  }
  .full-screen {
    position: absolute;
    inset-block-start: 0.82em;
    inset-inline-end: 0.6em;
    z-index: 1;
    color: var(--_muted);
    font-size: 0.8125em;
  }
`;
