import { escapeInline } from '../../markdown/escapes.js';
import { itemsOf, listAt, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { link } from '../base/markdown-form.js';
import { arrayOf, objectOf, STRING } from '../base/schema.js';

export interface Source {
  title: string;
  /** Empty for a document that has no address. */
  url: string;
  /** A passage of the source, for a citation's card. Absent where there is none. */
  snippet?: string;
}

export interface SourcesProps {
  items: Source[];
}

const normalizeItems = itemsOf<Source>('url', (item) => {
  const source = { title: textAt(item, 'title', 'label', 'name'), url: textAt(item, 'url', 'href', 'link', 'uri') };
  if (!source.title && !source.url) return undefined;
  // The snippet is an extra, so one that is not text is left out and the source stays.
  const snippet = typeof item.snippet === 'string' ? item.snippet : '';
  return snippet.trim() ? { ...source, snippet } : source;
});

export const sourcesBlock: BlockDefinition<SourcesProps> = {
  name: 'sources',
  tag: 'outkit-sources',
  description: 'what [1], [2] in the text cite',
  schema: objectOf({ items: arrayOf(objectOf({ title: STRING, url: STRING }, { snippet: STRING })) }),
  skeleton: 'tiles',
  staysLast: true,
  normalize(props) {
    const items = normalizeItems(listAt(props, 'items', 'sources', 'links', 'content'));
    return items.length ? { items } : undefined;
  },
  toMarkdown: ({ items }) =>
    items
      .map(({ title, url }, index) => {
        const label = escapeInline(title || url).replace(/\s+/g, ' ');
        return `${index + 1}. ${url ? link(label, url) : label}`;
      })
      .join('\n'),
};

export const sourcesDocs: BlockDocs = {
  props: '`items: { title, url, snippet? }[]`',
  actions: ['select'],
  examples: [
    {
      props: {
        items: [
          { title: 'Mountain forecast for the weekend', url: 'https://weather.example.com/bled' },
          { title: 'Trail closures and repairs', url: 'https://trails.example.org/closures' },
        ],
      },
    },
  ],
};
