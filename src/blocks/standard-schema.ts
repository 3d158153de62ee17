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
  return outcome.value as Props;
}

/** Valibot has no converter of its own, but its schemas are plain descriptions. */
function describe(schema: unknown): JsonSchema {
  const { type, entries, item, wrapped, options, literal } = Object(schema) as Props;
  if (wrapped) return describe(wrapped);
  if (item) return { type: 'array', items: describe(item) };
  if (type === 'literal') return { enum: [literal] };
  if (Array.isArray(options)) return isRecord(options[0]) ? { anyOf: options.map(describe) } : { enum: options };
  if (!isRecord(entries)) return /^(string|number|boolean|null)$/.test(String(type)) ? { type: String(type) } : {};
  const names = Object.keys(entries);
  return {
    type: 'object',
    properties: Object.fromEntries(names.map((name) => [name, describe(entries[name])])),
    required: names.filter((name) => !/optional|nullish/.test(String((entries[name] as Props).type))),
  };
}

export function jsonSchemaOf(schema: StandardSchema): JsonSchema {
  const converted = { ...(schema['~standard'].jsonSchema?.input({ target: 'draft-2020-12' }) ?? describe(schema)) };
  delete converted.$schema;
  return converted;
}
