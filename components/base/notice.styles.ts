import { css } from 'lit';

export const noticeStyles = css`
  .notice {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    align-items: center;
    gap: 0.65em;
    min-height: 3.1em;
    padding: 0.45em 0.5em;
    padding-inline-start: 0.875em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background-color: var(--_bg-subtle);
  }
  .notice > span {
    flex: 1 13em;
    min-width: 0;
    font-size: 0.875em;
  }
  .failed {
    border-color: color-mix(in srgb, var(--_error) 28%, var(--_bg));
    background-color: color-mix(in srgb, var(--_error) 6%, var(--_bg));
  }
  .failed > .icon {
    color: var(--_error-ink);
  }
`;
