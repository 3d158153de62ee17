import { isRecord } from '../../core/values.js';
import { flatText } from '../../data/flat-text.js';
import { choiceOf, flagAt, itemsOf, listAt, numberAt, pick, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { labelled } from '../base/markdown-form.js';
import { arrayOf, BOOLEAN, enumOf, NUMBER, objectOf, STRING } from '../base/schema.js';
import { normalizeChoices, type Choice } from './actions.js';

/** There is no password field: an answer has no business asking for one. */
const TYPES = ['text', 'number', 'date', 'select', 'radio', 'checkbox', 'textarea', 'range', 'email', 'time'] as const;
/** The kinds of field that a form can have. */
export type FieldType = (typeof TYPES)[number];

/** One field of a form. */
export interface FormField {
  name: string;
  label: string;
  type: FieldType;
  /** For `select` and `radio`. A `checkbox` with options is a group of them. */
  options: Choice[];
  required: boolean;
  /** What the field starts with. */
  value?: unknown;
  placeholder: string;
  min?: number;
  max?: number;
  step?: number;
  /** A password was asked for all the same. It gets a text field, whose value a chat does not fill in again. */
  secret?: true;
}

/** The props of a `form` block. */
export interface FormProps {
  fields: FormField[];
  submitLabel: string;
}

const normalizeFields = itemsOf<FormField>('label', (field) => {
  const name = textAt(field, 'name', 'id', 'key', 'label');
  if (!name) return;
  const options = normalizeChoices(listAt(field, 'options', 'choices'));
  const impliedType = options.length ? 'select' : 'text';
  const type = choiceOf(field.type ?? impliedType, TYPES, {
    dropdown: 'select',
    boolean: 'checkbox',
    toggle: 'checkbox',
    multiselect: 'checkbox',
    integer: 'number',
    slider: 'range',
  });
  const normal: FormField = {
    name,
    label: textAt(field, 'label', 'title') || name,
    type,
    options,
    required: flagAt(field, 'required'),
    value: pick(field, 'value', 'default', 'defaultValue', 'checked'),
    placeholder: textAt(field, 'placeholder'),
    min: numberAt(field, 'min'),
    max: numberAt(field, 'max'),
    step: numberAt(field, 'step'),
  };
  if (field.type === 'password' || field.secret) normal.secret = true;
  return normal;
});

function answerInWords(value: unknown, { yes, no }: { yes: string; no: string }): string {
  if (typeof value === 'boolean') return value ? yes : no;
  return flatText(value) || '–';
}

const DETAILS = {
  options: arrayOf(STRING),
  required: BOOLEAN,
  value: { type: ['string', 'number', 'boolean'] },
  min: NUMBER,
  max: NUMBER,
};

export const formBlock: BlockDefinition<FormProps> = {
  name: 'form',
  tag: 'outkit-form',
  description: 'asks the reader for several things at once',
  schema: objectOf(
    { fields: arrayOf(objectOf({ name: STRING, label: STRING, type: enumOf(TYPES) }, DETAILS)) },
    { submitLabel: STRING },
  ),
  skeleton: 'form',
  normalize(props) {
    const fields = normalizeFields(listAt(props, 'fields', 'items', 'inputs'));
    return fields.length
      ? { fields, submitLabel: textAt(props, 'submitLabel', 'submitText', 'submit_label') }
      : undefined;
  },
  toMarkdown: ({ fields }) =>
    fields
      .map(({ label, value, options }) =>
        labelled('-', label, options.length ? options.map((option) => option.label).join(' / ') : flatText(value)),
      )
      .join('\n'),
  replyTo({ action, data }, words) {
    if (action !== 'submit') return undefined;
    const fields = Array.isArray(data.fields) ? data.fields.filter(isRecord) : [];
    const lines = fields.map(({ label, value }) => `${flatText(label)}: ${answerInWords(value, words)}`);
    return { type: 'message', text: lines.join('\n') };
  },
};

export const formDocs: BlockDocs = {
  props: '`fields: { name, label, type, options, required, value, placeholder, min, max, step }[]`, `submitLabel`',
  actions: ['submit'],
  examples: [
    {
      props: {
        fields: [
          { name: 'name', label: 'Name', type: 'text', required: true },
          { name: 'guests', label: 'Guests', type: 'number', value: 2, min: 1 },
          { name: 'date', label: 'Date', type: 'date' },
          { name: 'area', label: 'Area', type: 'select', options: ['Terrace', 'Bar', 'Dining room'] },
          { name: 'sitting', label: 'Sitting', type: 'radio', options: ['Lunch', 'Dinner'], value: 'Dinner' },
          { name: 'budget', label: 'Budget a head', type: 'range', min: 20, max: 200, value: 60 },
          { name: 'notes', label: 'Notes', type: 'textarea' },
          { name: 'remind', label: 'Remind me the day before', type: 'checkbox', value: true },
        ],
        submitLabel: 'Book a table',
      },
    },
  ],
};
