import { isRecord } from '../../src/core/values.js';
import { sketch, type Sketch } from '../base/dom/patch.js';

const MAX_ONE_LINE_JSON = 60;
const MAX_PREVIEW_LENGTH = 120;

const textOf = (value: unknown): string => {
  if (typeof value === 'string') return value;
  const oneLine = JSON.stringify(value) ?? '';
  return oneLine.length > MAX_ONE_LINE_JSON ? JSON.stringify(value, null, 2) : oneLine;
};

export const isBlank = (value: unknown): boolean =>
  value === undefined || (isRecord(value) && !Object.keys(value).length);

/** A tool's input or output, with a row for each field. */
export function valueSketch(value: unknown): Sketch {
  if (!isRecord(value)) return sketch('pre', undefined, [textOf(value)]);
  const rows = Object.entries(value).flatMap(([key, field]) => [
    sketch('dt', undefined, [key]),
    sketch('dd', undefined, [textOf(field)]),
  ]);
  return sketch('dl', undefined, rows);
}

/** The first short words in a tool's input, which tell one call from the next. */
export function previewOf(input: unknown): string {
  if (!isRecord(input)) return '';
  for (const [key, field] of Object.entries(input)) {
    // A `type` is the same for most calls of a tool.
    if (key === 'type') continue;
    if (typeof field === 'string' || typeof field === 'number') return String(field).slice(0, MAX_PREVIEW_LENGTH);
  }
  return '';
}
