// The parts of the Standard Schema interface (standardschema.dev) that a block needs.
import type { Props } from '../core/types.js';
import { isRecord } from '../core/values.js';
import type { JsonSchema } from './base/schema.js';

type Outcome = { value?: unknown; issues?: readonly { message: string }[] };

export interface StandardSchema {
  readonly '~standard': {
    validate(value: unknown): Outcome | Promise<Outcome>;
    jsonSchema?: { input(options: { target: string }): Props };
  };
}

export const isStandard = (schema: object): schema is StandardSchema => '~standard' in schema;

/** The props as the schema gives them back. Throws its first complaint. */
export function parseWith(schema: StandardSchema, props: Props): Props {
  const outcome = schema['~standard'].validate(props);
  if ('then' in outcome) throw new TypeError('A block needs a schema that validates synchronously.');
  if (outcome.issues) throw new TypeError(outcome.issues[0]?.message);
  if (!isRecord(outcome.value)) throw new TypeError('A block needs a schema that gives an object.');
  return outcome.value;
}

const PLAIN_TYPES = new Set(['string', 'number', 'boolean', 'null']);
const OPTIONAL_TYPES = new Set(['optional', 'exact_optional', 'nullish']);

const isOptional = (schema: unknown): boolean => isRecord(schema) && OPTIONAL_TYPES.has(String(schema.type));

/** Valibot gives no JSON Schema, but its schemas are plain objects from which one can be read. */
function describe(schema: unknown): JsonSchema {
  if (!isRecord(schema)) return {};
  const { entries, item, wrapped, options, literal } = schema;
  const type = String(schema.type);
  if (wrapped) return describe(wrapped);
  if (item) return { type: 'array', items: describe(item) };
  if (type === 'literal') return { enum: [literal] };
  if (Array.isArray(options)) return isRecord(options[0]) ? { anyOf: options.map(describe) } : { enum: options };
  if (!isRecord(entries)) return PLAIN_TYPES.has(type) ? { type } : {};
  const names = Object.keys(entries);
  return {
    type: 'object',
    properties: Object.fromEntries(names.map((name) => [name, describe(entries[name])])),
    required: names.filter((name) => !isOptional(entries[name])),
  };
}

export function jsonSchemaOf(schema: StandardSchema): JsonSchema {
  const converted = { ...(schema['~standard'].jsonSchema?.input({ target: 'draft-2020-12' }) ?? describe(schema)) };
  delete converted.$schema;
  return converted;
}
