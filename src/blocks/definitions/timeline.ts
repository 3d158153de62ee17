import type { ContentBlock } from '../../core/types.js';
import { itemsOf, listAt, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { labelled, paragraphs } from '../base/markdown-form.js';
import { arrayOf, objectOf, STRING } from '../base/schema.js';
import { blocksIn, levelIn, markedTitle, titleLine } from '../base/section.js';

/** One event of a timeline. */
export interface TimelineItem {
  date: string;
  title: string;
  /** Markdown. */
  content: string;
  /** Shown below `content`. */
  blocks?: ContentBlock[];
}

/** The props of a `timeline` block. */
export interface TimelineProps {
  items: TimelineItem[];
  /** Makes each date, with its title, a heading of this level. */
  level?: number;
}

const normalizeItems = itemsOf<TimelineItem>('content', (item) => {
  const date = textAt(item, 'date', 'time', 'year', 'when');
  const title = textAt(item, 'title', 'label', 'event', 'name');
  const content = textAt(item, 'content', 'description', 'text', 'body');
  const event = { date, title, content, ...blocksIn(item) };
  return date || title || content || event.blocks?.length ? event : undefined;
});

export const timelineBlock: BlockDefinition<TimelineProps> = {
  name: 'timeline',
  tag: 'outkit-timeline',
  description: 'dated events',
  schema: objectOf({ items: arrayOf(objectOf({ date: STRING, title: STRING }, { content: STRING })) }),
  skeleton: 'list',
  readsAsText: true,
  normalize(props) {
    const items = normalizeItems(listAt(props, 'items', 'events'));
    return items.length ? { items, ...levelIn(props) } : undefined;
  },
  toMarkdown({ items, level }, nested) {
    if (level || items.some(({ blocks }) => blocks)) {
      const sections = items.map(({ date, title, content, blocks = [] }) =>
        paragraphs(titleLine(markedTitle(date, title), level), content, nested(blocks)),
      );
      return paragraphs(...sections);
    }
    return items.map(({ date, title, content }) => labelled('-', date, paragraphs(title, content))).join('\n');
  },
};

export const timelineDocs: BlockDocs = {
  props: '`items: { date, title, content, blocks }[]`, `level`',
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
