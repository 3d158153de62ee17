// A JSON Schema as the fields of a form, and what was filled in as a value of that schema.
import { numberAt } from '../../src/blocks/base/coerce.js';
import type { Choice } from '../../src/blocks/definitions/actions.js';
import type { FieldType, FormField } from '../../src/blocks/definitions/form.js';
import type { Props } from '../../src/core/types.js';
import { tryParse } from '../../src/core/values.js';
import { asRecord, asRecords, asText } from '../../src/data/as-type.js';
import { flatText } from '../../src/data/flat-text.js';

export interface SchemaField extends FormField {
  /** Where its value goes. It is empty where the schema describes a single value. */
  path: string[];
  hint: string;
  /** How the text in its control becomes the value, where it is not that value. */
  encoding?: 'lines' | 'json' | 'date-time';
  /** More attributes for its control. */
  attributes: Record<string, string | number | undefined>;
}

interface Words {
  yes: string;
  no: string;
  yourAnswer: string;
  locale?: string;
}

/** Deeper objects are entered as JSON, which also ends a schema that refers to itself. */
const MAX_DEPTH = 3;
const MAX_RADIO_BUTTONS = 4;
const TYPE_OF_FORMAT = new Map<unknown, FieldType>([
  ['date', 'date'],
  ['time', 'time'],
  ['email', 'email'],
]);
const INPUT_TYPE_OF_FORMAT = new Map<unknown, string>([
  ['date-time', 'datetime-local'],
  ['uri', 'url'],
]);

/** Looks through what Pydantic and Zod wrap a type in: a reference, and a union with `null`. */
function resolve(schema: Props, root: Props): Props {
  const members = asRecords(schema.anyOf ?? schema.oneOf ?? schema.allOf).filter(({ type }) => type !== 'null');
  // A wrapped type's title is the name of its class, and says nothing of this field.
  const inner: Props = { ...(members.length === 1 ? members[0] : {}), title: undefined, ...schema };
  const path = asText(inner.$ref).split('/').slice(1);
  const referred = path.length ? path.reduce((parent: Props, key) => asRecord(parent[key]), root) : {};
  const resolved = { ...referred, ...inner };
  return { ...resolved, type: [resolved.type].flat().find((type) => type !== 'null') };
}

function choicesOf(schema: Props): Choice[] {
  const members = asRecords(schema.oneOf ?? schema.anyOf ?? [{ ...schema, title: undefined }]);
  const constants = members.filter((member) => 'const' in member);
  if (constants.length) return constants.map(({ const: value, title }) => ({ label: flatText(title ?? value), value }));
  const values: unknown[] = Array.isArray(schema.enum) ? schema.enum : [];
  return values.filter((value) => value !== null).map((value) => ({ label: flatText(value), value }));
}

/** `maxSeats` and `max_seats` as "Max seats". */
function inWords(name: string): string {
  const words = name
    .replace(/(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu, (letter) => ` ${letter.toLowerCase()}`)
    .replaceAll('_', ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function numberControl(schema: Props): Partial<SchemaField> {
  const gap = schema.type === 'integer' ? 1 : 0;
  const above = numberAt(schema, 'exclusiveMinimum');
  const below = numberAt(schema, 'exclusiveMaximum');
  return {
    type: 'number',
    min: numberAt(schema, 'minimum') ?? (above === undefined ? above : above + gap),
    max: numberAt(schema, 'maximum') ?? (below === undefined ? below : below - gap),
    step: gap || undefined,
  };
}

function textControl({ format, minLength, maxLength }: Props): Partial<SchemaField> {
  const type = INPUT_TYPE_OF_FORMAT.get(format);
  return {
    type: TYPE_OF_FORMAT.get(format) ?? 'text',
    encoding: format === 'date-time' ? format : undefined,
    attributes: {
      type,
      dir: 'auto',
      minlength: Number(minLength) || undefined,
      maxlength: Number(maxLength) || undefined,
    },
  };
}

function listControl(schema: Props, root: Props): Partial<SchemaField> {
  const item = resolve(asRecord(schema.items), root);
  const options = choicesOf(item);
  if (options.length) return { type: 'checkbox', options };
  if (item.type !== 'string') return jsonControl(schema);
  return { type: 'textarea', encoding: 'lines', value: [schema.default].flat().map(flatText).join('\n') };
}

function jsonControl(schema: Props): Partial<SchemaField> {
  return { type: 'textarea', encoding: 'json', value: JSON.stringify(schema.default), attributes: { dir: 'ltr' } };
}

function controlOf(schema: Props, root: Props): Partial<SchemaField> {
  const options = choicesOf(schema);
  if (options.length) return { type: options.length > MAX_RADIO_BUTTONS ? 'select' : 'radio', options };
  switch (schema.type) {
    case 'boolean':
      // A box that is left empty is the answer `false`, so it is never missing.
      return { type: 'checkbox', required: false };
    case 'number':
    case 'integer':
      return numberControl(schema);
    case 'array':
      return listControl(schema, root);
    case 'object':
      return jsonControl(schema);
    default:
      return textControl(schema);
  }
}

/** Without a schema there is one field, for text. A schema of `null` asks for nothing, and has none. */
export function fieldsOfSchema(root: Props | undefined, words: Words): SchemaField[] {
  function fieldsAt(given: Props, path: string[], labels: string[], required: boolean): SchemaField[] {
    const schema = resolve(given, root ?? {});
    const name = path.at(-1);
    const ownLabels = name === undefined ? [] : [...labels, asText(schema.title) || inWords(name)];
    const properties = path.length < MAX_DEPTH ? Object.entries(asRecord(schema.properties)) : [];
    if (properties.length) {
      const needed = [schema.required].flat();
      return properties.flatMap(([key, each]) =>
        fieldsAt(asRecord(each), [...path, key], ownLabels, required && needed.includes(key)),
      );
    }
    const label = ownLabels.join(' › ') || asText(schema.title) || words.yourAnswer;
    const base = {
      path,
      name: path.join('.'),
      label,
      required,
      hint: asText(schema.description),
      value: schema.default,
    };
    const field: SchemaField = { ...base, type: 'text', options: [], placeholder: '', attributes: {} };
    if (path.length || schema.type !== 'boolean') return [{ ...field, ...controlOf(schema, root ?? {}) }];
    const options = [true, false].map((value) => ({ label: value ? words.yes : words.no, value }));
    return [{ ...field, type: 'radio', options }];
  }
  return root?.type === 'null' ? [] : fieldsAt(root ?? {}, [], [], true);
}

/** `undefined` for a field that was left empty. */
function decoded({ encoding }: SchemaField, entered: unknown): unknown {
  if (typeof entered !== 'string' || entered === '') return entered === '' ? undefined : (entered ?? undefined);
  if (encoding === 'json') return tryParse(entered);
  if (encoding === 'date-time') return new Date(entered).toISOString();
  return encoding === 'lines' ? entered.split(/\r?\n/).filter((line) => line.trim()) : entered;
}

function withValueAt(parent: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  return { ...asRecord(parent), [key]: withValueAt(asRecord(parent)[key], rest, value) };
}

/** The value that the schema describes, from what each of its fields holds. Empty fields are left out. */
export function answerOf(fields: readonly SchemaField[], entered: readonly unknown[]): unknown {
  return fields.reduce<unknown>(
    (answer, field, index) => {
      const value = decoded(field, entered[index]);
      return value === undefined ? answer : withValueAt(answer, field.path, value);
    },
    fields[0]?.path.length ? {} : null,
  );
}

/** What `answer` holds for one field, in words. It is empty where it holds nothing. */
export function answerInWords(
  { path, options, encoding }: SchemaField,
  answer: unknown,
  { yes, no, locale }: Words,
): string {
  const value = path.reduce((parent, key) => asRecord(parent)[key], answer);
  const time = encoding === 'date-time' ? Date.parse(asText(value)) : NaN;
  if (time) return new Date(time).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
  const words = [value ?? []].flat().map((each) => {
    if (typeof each === 'boolean') return each ? yes : no;
    const label = options.find((option) => option.value === each)?.label;
    return label ?? (typeof each === 'string' ? each : JSON.stringify(each));
  });
  return words.join(', ');
}
