import { flatText } from '../../data/flat-text.js';
import { itemsOf, listAt, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { link, paragraphs, readable } from '../base/markdown-form.js';
import { arrayOf, objectOf, STRING } from '../base/schema.js';
import { levelIn, titleLine } from '../base/section.js';

/** One card of a `card` block. */
export interface Card {
  title: string;
  subtitle: string;
  /** Markdown. */
  content: string;
  image: string;
  url: string;
  badge: string;
  /** Marks the card as what speaks for, or against. */
  tone?: 'positive' | 'negative';
  /** Makes the title a heading of this level. */
  level?: number;
  /** Gives the card a button that copies its text. */
  copy?: boolean;
}

/** The props of a `card` block. */
export interface CardProps {
  items: Card[];
}

const normalizeCards = itemsOf<Card>('title', (item) => {
  const card: Card = {
    title: textAt(item, 'title', 'name', 'heading', 'label'),
    subtitle: [textAt(item, 'subtitle', 'subheading'), flatText(item.price)].filter(Boolean).join(' · '),
    content: paragraphs(textAt(item, 'content', 'description', 'text', 'body'), readable(item.features)),
    image: textAt(item, 'image', 'imageUrl', 'img'),
    url: textAt(item, 'url', 'href', 'link'),
    badge: textAt(item, 'badge', 'tag'),
    ...levelIn(item),
  };
  if (item.tone === 'positive' || item.tone === 'negative') card.tone = item.tone;
  if (item.copy === true) card.copy = true;
  return card.title || card.subtitle || card.content || card.image || card.badge ? card : undefined;
});

const DETAILS = { subtitle: STRING, content: STRING, image: STRING, url: STRING, badge: STRING };

export const cardBlock: BlockDefinition<CardProps> = {
  name: 'card',
  tag: 'outkit-card',
  description: 'products, places or options side by side',
  schema: objectOf({ items: arrayOf(objectOf({ title: STRING }, DETAILS)) }),
  skeleton: 'card',
  readsAsText: true,
  normalize(props) {
    // The props themselves may be a card. If they are not, they make an empty one, which is dropped.
    const items = normalizeCards([props, ...listAt(props, 'items', 'cards')]);
    return items.length ? { items } : undefined;
  },
  toMarkdown: ({ items }) =>
    paragraphs(
      ...items.flatMap(({ title, subtitle, content, image, url, badge, level }) => [
        [titleLine(url ? link(title || url, url) : title, level), subtitle, badge].filter(Boolean).join(' · '),
        image && `!${link('', image)}`,
        content,
      ]),
    ),
};

export const cardDocs: BlockDocs = {
  props:
    '`title`, `subtitle`, `content`, `image`, `url`, `badge`; or `items` of these, which also take `tone` (`positive`, `negative`), `copy` and `level`',
  actions: ['select'],
  examples: [
    {
      props: {
        items: [
          {
            title: 'Trail 2',
            subtitle: '$129',
            badge: 'New',
            content: 'Light, with a **rock plate**.',
            url: 'https://example.com/trail',
          },
          {
            title: 'Road 5',
            subtitle: '$99',
            content: 'Soft enough for long, slow miles on hard ground.',
            url: 'https://example.com/road',
          },
        ],
      },
    },
  ],
};
