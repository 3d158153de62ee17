// The JSON Schema that blocks are described in.
import { isRecord } from '../../core/values.js';

/** The part of JSON Schema that describes a block's props. */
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

function hasType(value: unknown, type: string): boolean {
  if (value === null) return type === 'null';
  if (Array.isArray(value)) return type === 'array';
  return type === 'integer' ? Number.isInteger(value) : type === typeof value;
}

/** Whether `value` has the types, enums and required keys that `schema` asks for. Other keywords are not checked. */
export function fitsShape(value: unknown, schema: JsonSchema): boolean {
  const { type, items, properties = {}, required = [], anyOf } = schema;
  if (type && ![type].flat().some((name) => hasType(value, name))) return false;
  if (schema.enum && !schema.enum.includes(value)) return false;
  if (anyOf && !anyOf.some((variant) => fitsShape(value, variant))) return false;
  if (Array.isArray(value)) return !items || value.every((item) => fitsShape(item, items));
  if (!isRecord(value)) return true;
  const has = (name: string): boolean => value[name] !== undefined;
  return (
    required.every(has) &&
    Object.entries(properties).every(([name, field]) => !has(name) || fitsShape(value[name], field))
  );
}
