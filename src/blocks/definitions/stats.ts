import { flagAt, itemsOf, pairsAt, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { labelled } from '../base/markdown-form.js';
import { arrayOf, BOOLEAN, objectOf, STRING } from '../base/schema.js';

/** One figure, with its label and its change. */
export interface Stat {
  label: string;
  value: string;
  /** Such as `+12%`. Its sign gives the arrow. */
  change: string;
  /** Whether the change is welcome, which gives its colour. A rise in costs is not. */
  good?: boolean;
}

/** The props of a `stats` block. */
export interface StatsProps {
  items: Stat[];
}

/** A currency sign stands before the value, a percent sign right after it, and any other unit after a space. */
function withUnit(value: string, unit: string): string {
  if (!value || value.includes(unit)) return value;
  if (/^\p{Sc}$/u.test(unit)) return unit + value;
  return unit === '%' ? value + unit : `${value} ${unit}`;
}

const normalizeItems = itemsOf<Stat>('value', (item) => {
  const label = textAt(item, 'label', 'name', 'title', 'metric');
  const value = withUnit(textAt(item, 'value', 'amount', 'number', 'count'), textAt(item, 'unit'));
  const change = textAt(item, 'change', 'delta', 'trend');
  if (!label && !value) return undefined;
  const stat: Stat = { label, value, change };
  if (item.good != null) stat.good = flagAt(item, 'good');
  return stat;
});

export const statsBlock: BlockDefinition<StatsProps> = {
  name: 'stats',
  tag: 'outkit-stats',
  description: 'a few headline figures; change is signed, good says if it is welcome',
  schema: objectOf({ items: arrayOf(objectOf({ label: STRING, value: STRING }, { change: STRING, good: BOOLEAN })) }),
  skeleton: 'tiles',
  readsAsText: true,
  normalize(props) {
    const items = normalizeItems(pairsAt(props, 'items', 'stats', 'metrics', 'data'));
    return items.length ? { items } : undefined;
  },
  toMarkdown: ({ items }) =>
    items.map(({ label, value, change }) => labelled('-', label, change ? `${value} (${change})` : value)).join('\n'),
};

export const statsDocs: BlockDocs = {
  props: '`items: { label, value, change, good }[]`',
  examples: [
    {
      props: {
        items: [
          { label: 'Revenue', value: '$1.84M', change: '+12%', good: true },
          { label: 'Active users', value: 48210, change: '+3%' },
          { label: 'Churn', value: '2.4%', change: '+0.3 pt', good: false },
        ],
      },
    },
  ],
};
