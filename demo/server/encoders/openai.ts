// OpenAI's two APIs.
import { inputTokens, write, type Encoder } from './encoder.ts';

const choice = (delta: object, reason: string | null = null): object => ({
  id: 'chatcmpl-1',
  object: 'chat.completion.chunk',
  choices: [{ index: 0, delta, finish_reason: reason }],
});

export const OPENAI_ENCODERS: Record<string, Encoder> = {
  openai: {
    label: 'OpenAI Chat Completions',
    framing: 'sse',
    events: (moves, { cutShort }) => [
      ...write(moves, {
        text: (content) => choice({ content }),
        reasoning: (text) => choice({ reasoning_content: text }),
        source: (source) => choice({ annotations: [{ type: 'url_citation', url_citation: source }] }),
        tool: ({ tool: name, input }, id, index) => [
          choice({ tool_calls: [{ index, id, function: { name, arguments: '' } }] }),
          ...inputTokens(input).map((piece) => choice({ tool_calls: [{ index, function: { arguments: piece } }] })),
        ],
      }),
      choice({}, cutShort ? 'length' : 'stop'),
      '[DONE]',
    ],
    failure: (message) => ({ error: { type: 'server_error', message } }),
  },
  'openai-responses': {
    label: 'OpenAI Responses',
    framing: 'sse',
    events: (moves, { cutShort }) => [
      { type: 'response.created', response: {} },
      ...write<object>(moves, {
        text: (delta) => ({ type: 'response.output_text.delta', output_index: -1, delta }),
        reasoning: (delta) => ({ type: 'response.reasoning_summary_text.delta', output_index: -2, delta }),
        source: (source) => ({
          type: 'response.output_text.annotation.added',
          annotation: { type: 'url_citation', ...source },
        }),
        tool({ tool: name, input }, id, index) {
          const item = { type: 'function_call', call_id: id, name };
          return [
            { type: 'response.output_item.added', output_index: index, item },
            ...inputTokens(input).map((delta) => ({
              type: 'response.function_call_arguments.delta',
              output_index: index,
              delta,
            })),
            {
              type: 'response.output_item.done',
              output_index: index,
              item: { ...item, arguments: JSON.stringify(input) },
            },
          ];
        },
      }),
      cutShort
        ? { type: 'response.incomplete', response: { incomplete_details: { reason: 'max_output_tokens' } } }
        : { type: 'response.completed', response: {} },
    ],
    failure: (message) => ({ type: 'response.failed', response: { error: { message } } }),
  },
};
