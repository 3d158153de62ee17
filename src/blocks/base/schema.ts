// The JSON Schema that blocks are described in.
import { isRecord } from '../../core/values.js';

export interface JsonSchema {
  type?: string | string[];
  enum?: readonly unknown[];
  items?: JsonSchema;
  properties?: Record<string, JsonSchema>;
  required?: string[];
  anyOf?: JsonSchema[];
  [keyword: string]: unknown;
}

export const STRING: JsonSchema = { type: 'string' };
export const NUMBER: JsonSchema = { type: 'number' };
export const BOOLEAN: JsonSchema = { type: 'boolean' };
/** Any block of the catalogue. */
export const ANY_BLOCK: JsonSchema = { $ref: '#/$defs/block' };

export const enumOf = (values: readonly string[]): JsonSchema => ({ type: 'string', enum: values });
export const arrayOf = (items: JsonSchema): JsonSchema => ({ type: 'array', items });

export function objectOf(required: Record<string, JsonSchema>, optional?: Record<string, JsonSchema>): JsonSchema {
  return { type: 'object', properties: { ...required, ...optional }, required: Object.keys(required) };
}

/** Whether `value` has the types, enums and required keys that `schema` asks for. Other keywords are not checked. */
export function fitsShape(value: unknown, schema: JsonSchema): boolean {
  const { type, items, properties = {}, required = [], anyOf } = schema;
  const kind = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  if (type && ![type].flat().some((name) => name === kind || (name === 'integer' && Number.isInteger(value))))
    return false;
  if (schema.enum?.includes(value) === false || anyOf?.some((variant) => fitsShape(value, variant)) === false)
    return false;
  if (Array.isArray(value)) return !items || value.every((item) => fitsShape(item, items));
  if (!isRecord(value)) return true;
  const fits = ([name, field]: [string, JsonSchema]): boolean =>
    value[name] === undefined || fitsShape(value[name], field);
  return required.every((name) => value[name] !== undefined) && Object.entries(properties).every(fits);
}
