import { itemsOf, listAt, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { labelled, paragraphs } from '../base/markdown-form.js';
import { arrayOf, objectOf, STRING } from '../base/schema.js';

export interface TimelineItem {
  date: string;
  title: string;
  /** Markdown. */
  content: string;
}

export interface TimelineProps {
  items: TimelineItem[];
}

const normalizeItems = itemsOf<TimelineItem>('content', (item) => {
  const date = textAt(item, 'date', 'time', 'year', 'when');
  const title = textAt(item, 'title', 'label', 'event', 'name');
  const content = textAt(item, 'content', 'description', 'text', 'body');
  return date || title || content ? { date, title, content } : undefined;
});

export const timelineBlock: BlockDefinition<TimelineProps> = {
  name: 'timeline',
  tag: 'outkit-timeline',
  description: 'dated events',
  schema: objectOf({ items: arrayOf(objectOf({ date: STRING, title: STRING }, { content: STRING })) }),
  skeleton: 'list',
  normalize(props) {
    const items = normalizeItems(listAt(props, 'items', 'events'));
    return items.length ? { items } : undefined;
  },
  toMarkdown: ({ items }) =>
    items.map(({ date, title, content }) => labelled('-', date, paragraphs(title, content))).join('\n'),
};

export const timelineDocs: BlockDocs = {
  props: '`items: { date, title, content }[]`',
  examples: [
    {
      props: {
        items: [
          { date: 'March', title: 'Private beta', content: 'Forty teams try it.' },
          { date: 'June', title: 'Public launch', content: 'Sign-up opens to all.' },
          { date: 'October', title: 'Mobile apps' },
        ],
      },
    },
  ],
};
