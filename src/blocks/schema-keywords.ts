// JSON Schema has two spellings for each of these, and schema libraries write both.
import type { JsonSchema } from './base/schema.js';

/** The only values that `schema` allows, where it lists them. */
export const allowedValuesOf = (schema: JsonSchema): readonly unknown[] | undefined =>
  schema.enum ?? ('const' in schema ? [schema.const] : undefined);

/** The members of a union. */
export function variantsOf({ anyOf, oneOf }: JsonSchema): JsonSchema[] | undefined {
  return anyOf ?? (Array.isArray(oneOf) ? oneOf : undefined);
}
