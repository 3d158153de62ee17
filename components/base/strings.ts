import type { ChatStrings } from '../chat/strings.js';
import type { RareStrings } from './rare-strings.js';

/** The words that the renderer and the common blocks show or speak. `{name}` stands for a value. */
export const DEFAULT_STRINGS = {
  loading: 'Loading',
  retry: 'Retry',
  copy: 'Copy',
  copied: 'Copied',
  copyFailed: 'Could not copy',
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
  footnote: 'Footnote {number}',
  endedByLength: 'The answer reached its length limit and stops here.',
  endedByFilter: 'A content filter stopped this answer.',
  endedByRefusal: 'The model declined to answer.',
  endedByServer: 'The server stopped this answer.',
  overLimit: 'Only the first {count} are shown: the rest are over the limit.',
  showChart: 'Show as a chart',
};

/** A key such as `networkError` replaces the message of that kind of error, which it may include as `{message}`. */
export type Strings = typeof DEFAULT_STRINGS &
  Partial<RareStrings & ChatStrings> & { [kind: `${string}Error`]: string | undefined };

let intlLoading: unknown;

/** A page's first use of `Intl` takes longer than a frame. It gets a task of its own, and small counts do without. */
function localized(value: string | number): string {
  intlLoading ??= setTimeout(() => Math.PI.toLocaleString());
  return Number.isInteger(value) && +value < 1000 ? String(value) : value.toLocaleString();
}

export function fill(template: string, values: Record<string, string | number> = {}): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) => localized(values[name] ?? whole));
}
