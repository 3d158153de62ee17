import { flagAt, itemsOf, listAt, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { hang } from '../base/markdown-form.js';
import { arrayOf, BOOLEAN, objectOf, STRING } from '../base/schema.js';

/** One line of a checklist. */
export interface CheckboxItem {
  /** Markdown. */
  label: string;
  checked: boolean;
  /** How far a sub-task is nested. */
  depth?: number;
}

/** The props of a `checkbox` block. */
export interface CheckboxProps {
  items: CheckboxItem[];
}

const MAX_DEPTH = 6;

const normalizeItems = itemsOf<CheckboxItem>('label', (item) => {
  const label = textAt(item, 'label', 'text', 'title', 'task', 'content', 'name');
  const checked = flagAt(item, 'checked', 'done', 'completed');
  const depth = Math.min(Math.trunc(Number(item.depth)), MAX_DEPTH);
  if (!label) return undefined;
  return depth > 0 ? { label, checked, depth } : { label, checked };
});

export const checkboxBlock: BlockDefinition<CheckboxProps> = {
  name: 'checkbox',
  tag: 'outkit-checkbox',
  description: 'tasks the reader can tick',
  schema: objectOf({ items: arrayOf(objectOf({ label: STRING }, { checked: BOOLEAN })) }),
  skeleton: 'list',
  normalize(props) {
    const items = normalizeItems(listAt(props, 'items', 'tasks', 'options', 'content'));
    return items.length ? { items } : undefined;
  },
  toMarkdown: ({ items }) =>
    items
      .map(
        ({ label, checked, depth = 0 }) =>
          `${'  '.repeat(depth)}- [${checked ? 'x' : ' '}] ${hang(label, depth * 2 + 2)}`,
      )
      .join('\n'),
};

export const checkboxDocs: BlockDocs = {
  props: '`items: { label, checked, depth }[]`',
  actions: ['toggle'],
  examples: [
    {
      props: {
        items: [
          { label: 'Passport', checked: true },
          { label: 'Adapter for `type G` plugs' },
          { label: 'Rain jacket' },
        ],
      },
    },
  ],
};
