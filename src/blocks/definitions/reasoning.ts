import { textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';

/** The props of a `reasoning` block. */
export interface ReasoningProps {
  /** Markdown. */
  content: string;
  /** It stays unfolded when it ends. */
  open?: boolean;
}

export const reasoningBlock: BlockDefinition<ReasoningProps> = {
  name: 'reasoning',
  tag: 'outkit-reasoning',
  skeleton: 'text',
  fromProtocolOnly: true,
  isActivity: true,
  drawsCursor: true,
  normalize(props) {
    const content = textAt(props, 'content', 'text');
    if (!content) return undefined;
    return props.open === true ? { content, open: true } : { content };
  },
  // Reasoning is how the answer came about, not part of what it says.
  toMarkdown: () => '',
};

export const reasoningDocs: BlockDocs = {
  props: 'Made by [protocols](protocols.md#agent-output) alone',
  actions: ['toggle'],
  examples: [{ props: { content: 'Both days are free, so the **forecast** decides.' } }],
};
