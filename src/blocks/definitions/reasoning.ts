import { textAt } from '../base/coerce.js';
import type { BlockDefinition } from '../base/definition.js';

export interface ReasoningProps {
  /** Markdown. */
  content: string;
}

/** It has no description, because only a protocol can make one. */
export const reasoningBlock: BlockDefinition<ReasoningProps> = {
  name: 'reasoning',
  tag: 'outkit-reasoning',
  normalize(props) {
    const content = textAt(props, 'content', 'text');
    return content ? { content } : undefined;
  },
  // Reasoning is how the answer came about, not part of what it says.
  toMarkdown: () => '',
};
