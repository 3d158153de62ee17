import { flatText } from '../../data/flat-text.js';
import { choiceOf, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';

export const TOOL_STATES = [
  'input-streaming',
  'input-available',
  'approval-requested',
  'approval-responded',
  'output-available',
  'output-error',
  'output-denied',
  'cancelled',
] as const;
/** How far a tool call has got. */
export type ToolState = (typeof TOOL_STATES)[number];

/** The props of a `tool` block. */
export interface ToolProps {
  id: string;
  name: string;
  state: ToolState;
  /** A name for people, where the server gives one. */
  title?: string;
  input?: unknown;
  output?: unknown;
  /** A later output will replace this one. */
  preliminary?: boolean;
  error?: string;
  providerExecuted?: boolean;
  approvalId?: string;
  /** Why the server asks for approval. */
  requestReason?: string;
  /** The answer to the approval request, once there is one. */
  approved?: boolean;
  /** The address of the tool's MCP App, where the stream gives it. */
  appUri?: string;
}

export const toolBlock: BlockDefinition<ToolProps> = {
  name: 'tool',
  tag: 'outkit-tool',
  fromProtocolOnly: true,
  isActivity: true,
  changesInPlace: true,
  normalize(props) {
    const id = textAt(props, 'id');
    const name = textAt(props, 'name');
    if (!id && !name) return;
    return {
      id,
      name,
      state: choiceOf(props.state, TOOL_STATES),
      title: textAt(props, 'title'),
      input: props.input,
      output: props.output,
      preliminary: props.preliminary === true,
      error: textAt(props, 'error'),
      providerExecuted: props.providerExecuted === true,
      approvalId: textAt(props, 'approvalId'),
      requestReason: textAt(props, 'requestReason'),
      approved: typeof props.approved === 'boolean' ? props.approved : undefined,
      appUri: textAt(props, 'appUri'),
    };
  },
  // A call is how the answer came about, not part of what it says.
  toMarkdown: () => '',
  replyTo({ action, data }) {
    if (action !== 'approve' && action !== 'deny') return undefined;
    return { type: 'approval', toolCallId: flatText(data.id), approved: action === 'approve' };
  },
};

export const toolDocs: BlockDocs = {
  props: 'Made by [protocols](protocols.md#agent-output) alone',
  actions: ['approve', 'deny'],
  examples: [
    {
      props: {
        id: 'call_1',
        name: 'book_train',
        state: 'approval-requested',
        approvalId: 'a1',
        input: { to: 'Lesce-Bled', price: '€14.20' },
      },
    },
  ],
};
