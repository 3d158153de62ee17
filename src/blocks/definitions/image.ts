import { escapeInline } from '../../markdown/escapes.js';
import { textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { link, paragraphs } from '../base/markdown-form.js';
import { objectOf, STRING } from '../base/schema.js';

/** The props of an `image` block. */
export interface ImageProps {
  url: string;
  alt: string;
  /** Inline markdown. */
  caption: string;
}

export const imageBlock: BlockDefinition<ImageProps> = {
  name: 'image',
  tag: 'outkit-image',
  description: 'a picture whose URL you were given',
  schema: objectOf({ url: STRING, alt: STRING }, { caption: STRING }),
  skeleton: 'card',
  normalize(props) {
    const url = textAt(props, 'url', 'src', 'image', 'href');
    const alt = textAt(props, 'alt', 'altText', 'description');
    return url || alt ? { url, alt, caption: textAt(props, 'caption', 'title') } : undefined;
  },
  toMarkdown: ({ url, alt, caption }) => paragraphs(`!${link(escapeInline(alt), url)}`, caption),
};

export const imageDocs: BlockDocs = {
  props: '`url`, `alt`, `caption`',
  actions: ['load'],
  examples: [
    {
      props: {
        url: 'https://images.example.com/harbour.jpg',
        alt: 'A harbour at dawn',
        caption: 'It loads only when the reader asks.',
      },
    },
  ],
};
