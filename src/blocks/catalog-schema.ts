import { isRecord } from '../core/values.js';
import { offeredBlocks, type CatalogOptions } from './offer.js';
import { allowedValuesOf, variantsOf } from './schema-keywords.js';
import { ANY_BLOCK, arrayOf, enumOf, objectOf, STRING, type JsonSchema } from './base/schema.js';

/** What `catalogSchema` takes. */
export interface CatalogSchemaOptions extends CatalogOptions {
  /** Keeps to the subset that OpenAI's strict mode accepts. Optional props become required and nullable. */
  strict?: boolean;
}

/** What `catalogSchema` gives. It is loose enough to fit the schema types of the AI SDK and of providers' SDKs. */
export type CatalogSchema = { type: 'object'; $defs: Record<string, object> };

function nullable(schema: JsonSchema): JsonSchema {
  if (schema.enum || schema.properties || schema.items || !schema.type) {
    return { anyOf: [...(schema.anyOf ?? [schema]), { type: 'null' }] };
  }
  return { ...schema, type: [...new Set([schema.type, 'null'].flat())] };
}

/** `path` names the place in an error, because a custom block's schema may have no strict form. */
function strictForm(schema: JsonSchema, path: string): JsonSchema {
  const { properties, required, items, description, $ref } = schema;
  const choices = allowedValuesOf(schema);
  const variants = variantsOf(schema);
  const type =
    schema.type ?? (choices && [...new Set(choices.map((choice) => (choice === null ? 'null' : typeof choice)))]);
  const remark = description ? { description } : {};
  if ($ref) return { $ref };
  if (variants) return { anyOf: variants.map((variant) => strictForm(variant, path)), ...remark };
  if (!type || (type === 'object' && !properties) || (type === 'array' && !items)) {
    throw new TypeError(
      `Strict mode needs a full type for ${path}. Give it one, or leave the block out with "blocks".`,
    );
  }
  if (items) return { type, items: strictForm(items, `${path}[]`), ...remark };
  if (!properties) return choices ? { type, enum: choices, ...remark } : { type, ...remark };
  const fields = Object.entries(properties).map(([name, field]) => {
    const strict = strictForm(field, `${path}.${name}`);
    return [name, required?.includes(name) ? strict : nullable(strict)];
  });
  return {
    type,
    properties: Object.fromEntries(fields),
    required: Object.keys(properties),
    additionalProperties: false,
    ...remark,
  };
}

/**
 * A block's schema was written to stand alone, so its references start from its own root. In the catalogue's schema
 * that root is at `home`, and its definition `x` at `home.x`. This rewrites the references to match.
 */
function moveReferences(schema: JsonSchema, home: string): JsonSchema {
  // This reference is to the catalogue's own root already.
  if (schema === ANY_BLOCK) return schema;
  const move = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(move);
    return isRecord(value) ? moveReferences(value, home) : value;
  };
  const moved: JsonSchema = Object.fromEntries(Object.entries(schema).map(([key, value]) => [key, move(value)]));
  if (typeof schema.$ref === 'string') {
    moved.$ref = schema.$ref.replace(/^#(\/\$defs\/)?/, (_, inDefs) => (inDefs ? `${home}.` : home));
  }
  return moved;
}

/** The JSON Schema of `{ blocks }`, for a model's structured output. */
export function catalogSchema(options: CatalogSchemaOptions = {}): CatalogSchema {
  const finish = (schema: JsonSchema, path: string): JsonSchema => (options.strict ? strictForm(schema, path) : schema);
  const $defs: Record<string, JsonSchema> = {};
  const meta = objectOf({ title: STRING });
  const variants = offeredBlocks(options).map(({ name, description, schema = { type: 'object' } }) => {
    const home = `${name}_props`;
    const { $defs: ownDefs, ...props } = moveReferences(schema, `#/$defs/${home}`);
    $defs[home] = finish(props, name);
    for (const [key, part] of Object.entries(ownDefs ?? {})) {
      $defs[`${home}.${key}`] = finish(part, name);
    }
    return finish(
      { ...objectOf({ component: enumOf([name]), props: { $ref: `#/$defs/${home}` } }, { meta }), description },
      name,
    );
  });
  const root = finish(objectOf({ blocks: arrayOf(ANY_BLOCK) }), 'blocks');
  return structuredClone({ ...root, type: 'object', $defs: { block: { anyOf: variants }, ...$defs } });
}
