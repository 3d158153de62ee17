// What is kept of a form that was sent, and how that fills it again.
import type { FormField } from '../../src/blocks/definitions/form.js';
import { asRecords } from '../../src/protocols/fields.js';

export interface SentValue {
  name: string;
  value?: unknown;
}

const isPassword = ({ secret, name, label }: FormField): boolean => !!secret || /password/i.test(`${name} ${label}`);

/** A password's value is left out. */
export const sentValueOf = (field: FormField, value: unknown): SentValue =>
  isPassword(field) ? { name: field.name } : { name: field.name, value };

/** The fields with the values that were sent, or nothing if `kept` is not of this form. */
export function filledWith(fields: readonly FormField[], kept: unknown): FormField[] | undefined {
  const values = asRecords(kept);
  if (
    !values.length ||
    values.length !== fields.length ||
    fields.some(({ name }, index) => values[index]?.name !== name)
  )
    return;
  return fields.map((field, index) => ({ ...field, value: values[index]?.value }));
}
