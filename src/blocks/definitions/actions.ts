import { flatText } from '../../data/flat-text.js';
import { itemsOf, listAt, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { labelled } from '../base/markdown-form.js';
import { arrayOf, objectOf, STRING } from '../base/schema.js';

/** Something to choose. Its value is its label unless it is given one. */
export interface Choice {
  label: string;
  value: unknown;
}

/** The props of an `actions` block. */
export interface ActionsProps {
  items: Choice[];
}

export const normalizeChoices = itemsOf<Choice>('value', (item) => {
  const label =
    textAt(item, 'label', 'text', 'title', 'name') || (typeof item.value === 'object' ? '' : textAt(item, 'value'));
  return label ? { label, value: item.value ?? label } : undefined;
});

export const actionsBlock: BlockDefinition<ActionsProps> = {
  name: 'actions',
  tag: 'outkit-actions',
  description: 'suggested replies, as buttons',
  schema: objectOf({ items: arrayOf(objectOf({ label: STRING }, { value: STRING })) }),
  promptExample: { items: [{ label: 'Show by region' }, { label: 'Compare with last year' }] },
  skeleton: 'pills',
  normalize(props) {
    const items = normalizeChoices(listAt(props, 'items', 'actions', 'buttons', 'options', 'suggestions'));
    return items.length ? { items } : undefined;
  },
  toMarkdown: ({ items }) => items.map(({ label }) => labelled('-', '', label)).join('\n'),
  replyTo({ action, data: { value, label } }) {
    if (action !== 'select') return undefined;
    // A value that is not text is meant for the page's own code, so the model gets the label.
    const words = flatText(label);
    const hasOwnValue = typeof value === 'string' && !!value.trim() && value !== words;
    return hasOwnValue ? { type: 'message', text: value, label: words } : { type: 'message', text: words };
  },
};

export const actionsDocs: BlockDocs = {
  props: '`items: { label, value }[]`',
  actions: ['select'],
  examples: [
    {
      props: {
        items: [{ label: 'Tell me more' }, { label: 'Show an example', value: 'example' }, { label: 'Start over' }],
      },
    },
  ],
};
