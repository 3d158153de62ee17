import { css } from 'lit';

export const alertStyles = css`
  .frame {
    --_accent: var(--_primary);
    --_ink: var(--_primary-ink);
    display: flex;
    gap: 0.65em;
    padding: 0.75em 0.875em;
    border-color: color-mix(in srgb, var(--_accent) 28%, var(--_bg));
    background-color: color-mix(in srgb, var(--_accent) 7%, var(--_bg));
  }
  .tip,
  .success {
    --_accent: var(--_success);
    --_ink: var(--_success-ink);
  }
  .warning {
    --_accent: var(--_warning);
    --_ink: var(--_warning-ink);
  }
  .error {
    --_accent: var(--_error);
    --_ink: var(--_error-ink);
  }
  .frame > .icon {
    margin-top: 0.17em;
    color: var(--_ink);
  }
  .body {
    flex: 1;
    min-width: 0;
    font-size: 0.9375em;
  }
  .title {
    color: var(--_ink);
    font-weight: 620;
  }
`;
