// Tells a model what is wrong with its blocks. Normalisers forgive much, such as other names for a prop, so a departure
// from a block's schema is a fault only where the reader would lose something by it.
import type { BlockDefinition } from '../blocks/base/definition.js';
import { ANY_BLOCK, fitsShape, type JsonSchema } from '../blocks/base/schema.js';
import { BUILT_IN_BLOCKS } from '../blocks/built-in.js';
import { notation } from '../blocks/prompt.js';
import { excerpt, isRecord, type Props } from '../core/values.js';
import { blockNameOf, expandModelBlock } from '../core/wire.js';

/** The page knows only the built-in blocks, whatever this process has defined. */
export const OFFERED_BLOCKS = BUILT_IN_BLOCKS.filter((block) => block.description && !block.fromProtocolOnly);

/** One place in a block's props: what was written there, and what the normaliser made of it. */
interface Place {
  path: string;
  schema: JsonSchema;
  written: unknown;
  normal: unknown;
}

export function describeValue(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isRecord(value)) return 'an object';
  return typeof value === 'string' ? excerpt(value) : String(value);
}

const isBlank = (value: unknown): boolean => value == null || value === '' || (Array.isArray(value) && !value.length);

const mismatchAt = ({ path, schema, written }: Place): string =>
  `${path} must be ${notation(schema)}, not ${describeValue(written)}.`;

/** A normaliser takes its first choice in place of a word that it does not know. */
function isUnknownChoice({ written, normal }: Place, choices: readonly unknown[]): boolean {
  const word = String(written).toLowerCase();
  return isBlank(normal) || (normal === choices[0] && !word.includes(String(normal)));
}

function faultsOfItems({ path, normal }: Place, items: unknown[], schema: JsonSchema): string[] {
  // Where items were dropped, it is not known which of those that remain came from which.
  const kept: unknown[] = Array.isArray(normal) && normal.length >= items.length ? normal : [];
  return items.flatMap((written, at) => faultsAt({ path: `${path}[${at}]`, schema, written, normal: kept[at] }));
}

function faultsOfFields({ path, schema, normal }: Place, fields: Props): string[] {
  const { properties = {}, required = [] } = schema;
  const kept = isRecord(normal) ? normal : undefined;
  const others = Object.keys(fields).filter((name) => !Object.hasOwn(properties, name));
  const hint = others[0] === undefined ? '' : ` Is ${excerpt(others[0])} meant to be that?`;
  return Object.entries(properties).flatMap(([name, field]) => {
    const place = { path: `${path}.${name}`, schema: field, written: fields[name], normal: kept?.[name] };
    if (!isBlank(place.written)) return faultsAt(place);
    // What is simply left out of something that shows is no loss. What stands under an unknown name is.
    const isLost = required.includes(name) && isBlank(place.normal) && (!kept || others.length > 0);
    if (!isLost) return [];
    return place.written == null ? `${place.path} is missing.${hint}` : `${place.path} is empty.`;
  });
}

function faultsAt(place: Place): string[] {
  const { path, schema, written, normal } = place;
  if (schema === ANY_BLOCK) return faultsOfBlock(written, path);
  if (schema.items && Array.isArray(written)) return faultsOfItems(place, written, schema.items);
  if (schema.properties && isRecord(written)) return faultsOfFields(place, written);
  if (fitsShape(written, schema)) return [];
  const isLost = schema.enum ? isUnknownChoice(place, schema.enum) : isBlank(normal);
  return isLost ? [mismatchAt(place)] : [];
}

function faultsOfProps(definition: BlockDefinition<object>, props: Props, path: string): string[] {
  const { name, schema = { type: 'object' } } = definition;
  let normal: object | undefined;
  let refusal = 'There is nothing to show.';
  try {
    normal = definition.normalize(props);
  } catch (error) {
    if (error instanceof Error) refusal = error.message;
  }
  const faults = faultsAt({ path, schema, written: props, normal });
  if (!normal && !faults.length) faults.push(`${path}: ${refusal}`);
  return faults.map((fault, at) => (at ? fault : `${fault} The props of "${name}" are ${notation(schema)}.`));
}

/** Each fault of one block as a sentence that begins with its place, such as `blocks[2].props.rows`. */
export function faultsOfBlock(wire: unknown, path: string): string[] {
  const block = expandModelBlock(wire);
  const definition = BUILT_IN_BLOCKS.find(({ name }) => name === block.component);
  if (definition) return faultsOfProps(definition, block.type === 'component' ? block.props : {}, `${path}.props`);
  if (!isRecord(wire)) return [`${path} must be {"component":…,"props":{…}}, not ${describeValue(wire)}.`];
  const given = blockNameOf(wire);
  const fault = given === undefined ? 'is missing' : `cannot be ${excerpt(given)}`;
  return [`${path}.component ${fault}. Choose from: ${OFFERED_BLOCKS.map(({ name }) => name).join(', ')}.`];
}
