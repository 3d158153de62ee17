import { pick, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { objectOf, STRING } from '../base/schema.js';

export interface TextProps {
  /** Markdown. */
  content: string;
  /** `prose`, `lead` (larger) or `caption` (smaller and muted). Any other shows as `prose`. */
  variant: string;
}

export const textBlock: BlockDefinition<TextProps> = {
  name: 'text',
  tag: 'outkit-text',
  description: 'markdown',
  schema: objectOf({ content: STRING }),
  skeleton: 'text',
  isProse: true,
  drawsCursor: true,
  normalize(props) {
    const content = textAt(props, 'content', 'text', 'markdown', 'message', 'body', 'value');
    return content ? { content, variant: String(pick(props, 'variant') ?? 'prose') } : undefined;
  },
  toMarkdown: ({ content }) => content,
};

export const textDocs: BlockDocs = {
  props: '`content` ([markdown](markdown.md)), `variant` (`prose`, `lead`, `caption`)',
  examples: [
    {
      props: {
        content:
          '### Markdown\n\nWith **bold**, `code`, a [link](https://example.com), <kbd>Ctrl</kbd> and $e^{i\\pi} + 1 = 0$.\n\n' +
          '1. Lists nest\n   - like this\n2. and carry on\n\n> Quotes stand back.',
      },
    },
  ],
};
