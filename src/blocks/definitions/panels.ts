// Tabs and the accordion: the same props, shown two ways.
import type { ContentBlock } from '../../core/types.js';
import { expandModelBlock } from '../../core/wire.js';
import { itemsOf, listAt, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { bold, paragraphs } from '../base/markdown-form.js';
import { ANY_BLOCK, arrayOf, objectOf, STRING } from '../base/schema.js';

/** One tab, or one section of an accordion. */
export interface Panel {
  label: string;
  /** Markdown, shown above `blocks`. */
  content: string;
  blocks: ContentBlock[];
}

/** The props of a `tabs` or an `accordion` block. */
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

const PANELS: Omit<BlockDefinition<PanelsProps>, 'name' | 'tag'> = {
  schema: objectOf({ items: arrayOf(objectOf({ label: STRING }, { content: STRING, blocks: arrayOf(ANY_BLOCK) })) }),
  holdsBlocks: true,
  normalize(props) {
    const items = normalizeItems(listAt(props, 'items', 'tabs', 'sections', 'panels'));
    return items.length ? { items } : undefined;
  },
  toMarkdown: ({ items }, nested) =>
    paragraphs(...items.flatMap(({ label, content, blocks }) => [bold(label), content, nested(blocks)])),
};

export const tabsBlock: BlockDefinition<PanelsProps> = {
  ...PANELS,
  name: 'tabs',
  tag: 'outkit-tabs',
  description: 'alternatives, one shown at a time',
  skeleton: 'card',
};

export const accordionBlock: BlockDefinition<PanelsProps> = {
  ...PANELS,
  name: 'accordion',
  tag: 'outkit-accordion',
  description: 'folded sections, such as an FAQ',
};

export const tabsDocs: BlockDocs = {
  props: '`items: { label, content, blocks }[]`',
  actions: ['select'],
  examples: [
    {
      props: {
        items: [
          {
            label: 'macOS',
            content: 'Install it with Homebrew.',
            blocks: [{ component: 'code', props: { code: 'brew install jq', language: 'sh' } }],
          },
          { label: 'Linux', content: 'Run `sudo apt install jq`.' },
          { label: 'Windows', content: 'Run `winget install jq`.' },
        ],
      },
    },
  ],
};

export const accordionDocs: BlockDocs = {
  props: '`items: { label, content, blocks }[]`',
  actions: ['toggle'],
  examples: [
    {
      props: {
        items: [
          { label: 'Can I cancel at any time?', content: 'Yes. The plan runs to the end of the **current month**.' },
          { label: 'Where is my data kept?', content: 'In the region that you chose.' },
        ],
      },
    },
  ],
};
