import { escapeInline } from '../../markdown/escapes.js';
import { itemsOf, listAt, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { link, paragraphs } from '../base/markdown-form.js';
import { arrayOf, objectOf, STRING } from '../base/schema.js';
import { levelIn, titleLine } from '../base/section.js';

/** One source that an answer can cite. */
export interface Source {
  title: string;
  /** Empty for a document that has no address. */
  url: string;
  /** A passage of the source, for a citation's card. Absent where there is none. */
  snippet?: string;
}

/** The props of a `sources` block. */
export interface SourcesProps {
  items: Source[];
  /** Makes it a list of references under these words, which shows every source in full. */
  heading?: string;
  /** Makes `heading` a heading of this level. */
  level?: number;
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
  readsAsText: true,
  normalize(props) {
    const items = normalizeItems(listAt(props, 'items', 'sources', 'links', 'content'));
    if (!items.length) return undefined;
    const { heading } = props;
    return typeof heading === 'string' && heading ? { items, heading, ...levelIn(props) } : { items };
  },
  toMarkdown({ items, heading = '', level }) {
    const lines = items.map(({ title, url }, index) => {
      const label = escapeInline(title || url).replace(/\s+/g, ' ');
      return `${index + 1}. ${url ? link(label, url) : label}`;
    });
    return paragraphs(titleLine(escapeInline(heading), level), lines.join('\n'));
  },
};

export const sourcesDocs: BlockDocs = {
  props: '`items: { title, url, snippet? }[]`, `heading`, `level`',
  actions: ['select'],
  examples: [
    {
      variant: 'tiles',
      props: {
        items: [
          { title: 'Mountain forecast for the weekend', url: 'https://weather.example.com/bled' },
          { title: 'Trail closures and repairs', url: 'https://trails.example.org/closures' },
        ],
      },
    },
    {
      variant: 'references',
      props: {
        heading: 'References',
        items: [
          { title: 'Alpine Club (2021). Huts and paths of the Julian Alps, third edition.', url: '' },
          { title: 'Trail closures and repairs', url: 'https://trails.example.org/closures' },
        ],
      },
    },
  ],
};
