/**
 * Each of the kit's tokens that MCP Apps has a style variable for, without its `--outkit-` prefix. The kit's page reads
 * a host's variables by this table, and the kit as a host writes them by it.
 */
export const STYLE_VARIABLES = {
  text: '--color-text-primary',
  'text-muted': '--color-text-secondary',
  bg: '--color-background-primary',
  'bg-subtle': '--color-background-secondary',
  'bg-hover': '--color-background-tertiary',
  border: '--color-border-tertiary',
  primary: '--color-text-info',
  success: '--color-text-success',
  warning: '--color-text-warning',
  error: '--color-text-danger',
  font: '--font-sans',
  'font-mono': '--font-mono',
  'font-size': '--font-text-md-size',
  radius: '--border-radius-md',
} as const;
