import { isRecord } from '../../src/core/values.js';
import { view, type View } from '../base/dom/patch.js';

const textOf = (value: unknown): string => {
  if (typeof value === 'string') return value;
  const oneLine = JSON.stringify(value) ?? '';
  return oneLine.length > 60 ? JSON.stringify(value, null, 2) : oneLine;
};

export const isBlank = (value: unknown): boolean =>
  value === undefined || (isRecord(value) && !Object.keys(value).length);

/** A tool's input or output, with a row for each field. */
export function valueView(value: unknown): View {
  if (!isRecord(value)) return view('pre', undefined, [textOf(value)]);
  const rows = Object.entries(value).flatMap(([key, field]) => [
    view('dt', undefined, [key]),
    view('dd', undefined, [textOf(field)]),
  ]);
  return view('dl', undefined, rows);
}

/** The first short words in a tool's input, which tell one call from the next. */
export function previewOf(input: unknown): string {
  const fields = isRecord(input) ? Object.entries(input).filter(([key]) => key !== 'type') : [];
  const [, first = ''] = fields.find(([, field]) => typeof field === 'string' || typeof field === 'number') ?? [];
  return String(first).slice(0, 120);
}
