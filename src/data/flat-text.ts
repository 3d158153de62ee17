import { isRecord } from '../core/values.js';

/** Any value as one piece of text. An object gives its `text`, `label` or `value`, or else all of its values. */
export function flatText(value: unknown): string {
  if (Array.isArray(value)) return value.map(flatText).join(', ');
  if (!isRecord(value)) return String(value ?? '');
  return flatText(value.text ?? value.label ?? value.value ?? Object.values(value));
}
