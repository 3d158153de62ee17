/** Every word that the elements show or speak. `{name}` stands for a value. */
export const DEFAULT_STRINGS = {
  loading: 'Loading',
  retry: 'Retry',
  copy: 'Copy',
  copied: 'Copied',
  copyFailed: 'Could not copy',
  code: 'Code',
  table: 'Table',
  downloadCsv: 'Download CSV',
  filter: 'Filter rows',
  oneRow: '1 row',
  rows: '{count} rows',
  someRows: '{shown} of {count} rows',
  noMatch: 'No row matches the filter',
  progress: '{done} of {count} done',
  info: 'Note',
  tip: 'Tip',
  success: 'Success',
  warning: 'Warning',
  error: 'Error',
  image: 'Image',
  loadImage: 'Load from {host}',
  imageFailed: 'The image could not be loaded',
  footnote: 'Footnote {number}',
};

export type Strings = typeof DEFAULT_STRINGS;

export function fill(template: string, values: Record<string, string | number> = {}): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) => values[name]?.toLocaleString() ?? whole);
}
