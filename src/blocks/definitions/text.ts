import { pick, textAt } from '../base/coerce.js';
import type { BlockDefinition } from '../base/definition.js';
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
  normalize(props) {
    const content = textAt(props, 'content', 'text', 'markdown', 'message', 'body', 'value');
    return content ? { content, variant: String(pick(props, 'variant') ?? 'prose') } : undefined;
  },
  toMarkdown: ({ content }) => content,
};
