// Tabs and the accordion: the same props, shown two ways.
import type { ContentBlock } from '../../core/types.js';
import { expandModelBlock } from '../../core/wire.js';
import { itemsOf, listAt, textAt } from '../base/coerce.js';
import type { BlockDefinition } from '../base/definition.js';
import { bold, paragraphs } from '../base/markdown-form.js';
import { ANY_BLOCK, arrayOf, objectOf, STRING } from '../base/schema.js';

export interface Panel {
  label: string;
  /** Markdown, shown above `blocks`. */
  content: string;
  blocks: ContentBlock[];
}

export interface PanelsProps {
  items: Panel[];
}

const normalizeItems = itemsOf<Panel>('label', (item) => {
  const contentIsBlocks = Array.isArray(item.content);
  const label = textAt(item, 'label', 'title', 'question', 'name');
  const content = contentIsBlocks ? '' : textAt(item, 'content', 'text', 'answer', 'body');
  const blocks = listAt(item, contentIsBlocks ? 'content' : 'blocks')
    .filter(Boolean)
    .map(expandModelBlock);
  return label || content || blocks.length ? { label, content, blocks } : undefined;
});

function panelsBlock(name: string, description: string): BlockDefinition<PanelsProps> {
  return {
    name,
    tag: `outkit-${name}`,
    description,
    schema: objectOf({ items: arrayOf(objectOf({ label: STRING }, { content: STRING, blocks: arrayOf(ANY_BLOCK) })) }),
    normalize(props) {
      const items = normalizeItems(listAt(props, 'items', 'tabs', 'sections', 'panels'));
      return items.length ? { items } : undefined;
    },
    toMarkdown: ({ items }, nested) =>
      paragraphs(...items.flatMap(({ label, content, blocks }) => [bold(label), content, nested(blocks)])),
  };
}

export const tabsBlock = panelsBlock('tabs', 'alternatives, one shown at a time');
export const accordionBlock = panelsBlock('accordion', 'folded sections, such as an FAQ');
