import type { Props } from '../core/types.js';
import { isRecord } from '../core/values.js';
import type { BlockDefinition } from './base/definition.js';
import { readable } from './base/markdown-form.js';
import { addDefinition, definitionOf } from './registry.js';
import { fitsShape, type JsonSchema } from './base/schema.js';
import { isStandard, jsonSchemaOf, parseWith, type StandardSchema } from './standard-schema.js';

/** What `defineBlock` takes. */
export interface BlockOptions extends Partial<Pick<BlockDefinition, 'description' | 'normalize' | 'toMarkdown'>> {
  /** What a model calls it. The name of a built-in block replaces that block. */
  name: string;
  /** The custom element that shows it, and gets its props as properties. A block that a view shows needs none. */
  tag?: string;
  /** A Standard Schema (Zod, Valibot) or a JSON Schema of its props. */
  schema?: StandardSchema | JsonSchema;
}

/** Nothing defines this tag, so a block that has it shows its view, or else its fallback. */
const NO_ELEMENT = 'outkit-no-element';

/** Strict structured output writes `null` for each prop that it leaves out. */
function withoutNulls(props: Props): Props {
  const kept = Object.entries(props).filter(([, value]) => value !== null);
  return Object.fromEntries(kept.map(([name, value]) => [name, withoutNullsInside(value)]));
}

function withoutNullsInside(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNullsInside);
  return isRecord(value) ? withoutNulls(value) : value;
}

function normalizerFor(schema: BlockOptions['schema'] = {}): BlockDefinition['normalize'] {
  const parse = (props: Props): Props => {
    if (isStandard(schema)) return parseWith(schema, props);
    if (!fitsShape(props, schema)) throw new TypeError('The props do not fit the schema.');
    const { properties } = schema;
    return Object.fromEntries(Object.entries(props).filter(([name]) => !properties || name in properties));
  };
  return (props) => {
    try {
      return parse(props);
    } catch {
      return parse(withoutNulls(props));
    }
  };
}

/** Adds a block to the catalogue, or replaces one. What a replacement leaves out, it keeps from the block before it. */
export function defineBlock({ name, tag, description, schema, normalize, toMarkdown }: BlockOptions): void {
  if (!name || typeof name !== 'string') throw new TypeError('defineBlock needs a name.');
  if (tag !== undefined && !/^[a-z][^\sA-Z]*-/.test(tag))
    throw new TypeError(`defineBlock: "${tag}" is not a custom element's tag, such as "my-${name}".`);
  const before = definitionOf(name);
  // What was written for the earlier block's props does not fit a new schema.
  const inherited = schema ? undefined : before;
  const inheritedMarkdown = normalize ? undefined : inherited?.toMarkdown;
  addDefinition({
    ...before,
    name,
    tag: tag ?? before?.tag ?? NO_ELEMENT,
    description: description ?? before?.description,
    schema: schema && isStandard(schema) ? jsonSchemaOf(schema) : (schema ?? inherited?.schema),
    promptExample: inherited?.promptExample,
    normalize: normalize ?? inherited?.normalize ?? normalizerFor(schema),
    toMarkdown: toMarkdown ?? inheritedMarkdown ?? ((props) => readable(props)),
  });
}
