import { flatText } from '../../data/flat-text.js';
import { itemsOf, pairsAt, pick, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { labelled } from '../base/markdown-form.js';
import { arrayOf, objectOf, STRING } from '../base/schema.js';

/** A label with its value. */
export interface KeyValueItem {
  label: string;
  /** Markdown. */
  value: string;
}

/** The props of a `keyvalue` block. */
export interface KeyValueProps {
  items: KeyValueItem[];
}

const normalizeItems = itemsOf<KeyValueItem>('label', (item) => {
  const pair = {
    label: textAt(item, 'label', 'key', 'name', 'title'),
    value: flatText(pick(item, 'value', 'content', 'text')),
  };
  return pair.label || pair.value ? pair : undefined;
});

export const keyValueBlock: BlockDefinition<KeyValueProps> = {
  name: 'keyvalue',
  tag: 'outkit-keyvalue',
  description: 'attributes of one thing',
  schema: objectOf({ items: arrayOf(objectOf({ label: STRING, value: STRING })) }),
  skeleton: 'pairs',
  readsAsText: true,
  normalize(props) {
    const items = normalizeItems(pairsAt(props, 'items', 'pairs', 'entries', 'data'));
    return items.length ? { items } : undefined;
  },
  toMarkdown: ({ items }) => items.map(({ label, value }) => labelled('-', label, value)).join('\n'),
};

export const keyValueDocs: BlockDocs = {
  props: '`items: { label, value }[]`, or one object',
  examples: [
    {
      props: {
        items: [
          { label: 'Order', value: '`A-20418`' },
          { label: 'Status', value: 'On its way' },
          { label: 'Arrives', value: 'Thursday, before 18:00' },
        ],
      },
    },
  ],
};
