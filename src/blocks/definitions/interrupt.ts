import type { Props } from '../../core/types.js';
import { isRecord } from '../../core/values.js';
import { flatText } from '../../data/flat-text.js';
import { choiceOf, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';

const STATES = ['open', 'answered', 'cancelled'] as const;
export type InterruptState = (typeof STATES)[number];

export interface InterruptProps {
  id: string;
  asks: 'input' | 'approval';
  state: InterruptState;
  title: string;
  /** The question, in markdown. */
  message: string;
  /** Data that the question is about. */
  details?: unknown;
  /** The JSON Schema of the input. Without one, the input is text. */
  schema?: Props;
  /** For an approval, a boolean. */
  answer?: unknown;
  /** An ISO date, after which it cannot be answered. */
  expiresAt: string;
}

export const interruptBlock: BlockDefinition<InterruptProps> = {
  name: 'interrupt',
  tag: 'outkit-interrupt',
  fromProtocolOnly: true,
  normalize(props) {
    const id = textAt(props, 'id');
    const message = textAt(props, 'message');
    if (!id && !message) return;
    return {
      id,
      asks: props.asks === 'approval' ? 'approval' : 'input',
      state: choiceOf(props.state, STATES),
      title: textAt(props, 'title'),
      message,
      details: props.details,
      schema: isRecord(props.schema) ? props.schema : undefined,
      answer: props.answer,
      expiresAt: textAt(props, 'expiresAt'),
    };
  },
  toMarkdown: ({ message }) => message,
  replyTo: ({ data }) => ({ type: 'answer', interruptId: flatText(data.id), answer: data.answer }),
};

export const interruptDocs: BlockDocs = {
  props: 'Made by [protocols](protocols.md#agent-output) alone',
  actions: ['approve', 'deny', 'submit'],
  examples: [
    {
      props: {
        id: 'i1',
        message: 'Which account should pay for the tickets?',
        schema: {
          type: 'object',
          properties: {
            account: { enum: ['Personal', 'Work'] },
            limit: { type: 'number', title: 'Spending limit', minimum: 0 },
            receipt: { type: 'boolean', title: 'Send me a receipt' },
          },
          required: ['account'],
        },
      },
    },
  ],
};
