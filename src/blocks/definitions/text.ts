import { getParsedText, type ParsedText } from '../../markdown/parsed-text.js';
import { pick, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { objectOf, STRING } from '../base/schema.js';

/** The props of a `text` block. */
export interface TextProps {
  /** Markdown. */
  content: string;
  /** `prose`, `lead` (larger), `caption` (smaller and muted) or `indented`. Any other shows as `prose`. */
  variant: string;
  /** The nodes of `content`, where the enhancer has parsed it already. @internal */
  parsed?: ParsedText;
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
    if (!content) return undefined;
    const variant = String(pick(props, 'variant') ?? 'prose');
    const parsed = getParsedText(props);
    // A page may have changed the content since it was parsed.
    return parsed?.text === content ? { content, variant, parsed } : { content, variant };
  },
  toMarkdown: ({ content }) => content,
};

export const textDocs: BlockDocs = {
  props: '`content` ([markdown](markdown.md)), `variant` (`prose`, `lead`, `caption`, `indented`)',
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
