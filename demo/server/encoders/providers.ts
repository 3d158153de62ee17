// The other providers of models.
import { inputTokens, write, type Encoder } from './encoder.ts';

const contentDelta = (index: number, delta: object): object => ({ type: 'content_block_delta', index, delta });
const blockDelta = (contentBlockIndex: number, delta: object): object => ({
  contentBlockDelta: { contentBlockIndex, delta },
});
const cohereEvent = (type: string, message: object, index = 0): object => ({ type, index, delta: { message } });

export const PROVIDER_ENCODERS: Record<string, Encoder> = {
  anthropic: {
    label: 'Anthropic',
    framing: 'sse',
    events: (moves, { cutShort }) => [
      { type: 'message_start', message: { role: 'assistant', content: [] } },
      ...write(moves, {
        text: (text) => contentDelta(0, { type: 'text_delta', text }),
        reasoning: (thinking) => contentDelta(0, { type: 'thinking_delta', thinking }),
        tool: ({ tool: name, input }, id, index) => [
          { type: 'content_block_start', index, content_block: { type: 'tool_use', id, name, input: {} } },
          ...inputTokens(input).map((piece) => contentDelta(index, { type: 'input_json_delta', partial_json: piece })),
          { type: 'content_block_stop', index },
        ],
      }),
      { type: 'message_delta', delta: { stop_reason: cutShort ? 'max_tokens' : 'end_turn' } },
      { type: 'message_stop' },
    ],
    failure: (message) => ({ type: 'error', error: { type: 'overloaded_error', message } }),
  },
  ollama: {
    label: 'Ollama',
    framing: 'lines',
    events: (moves, { cutShort }) => [
      ...write<object>(moves, {
        text: (content) => ({ content }),
        reasoning: (thinking) => ({ content: '', thinking }),
        tool: ({ tool: name, input }) => [{ content: '', tool_calls: [{ function: { name, arguments: input } }] }],
      }).map((message) => ({ message, done: false })),
      { message: { content: '' }, done: true, done_reason: cutShort ? 'length' : 'stop' },
    ],
    failure: (error) => ({ error }),
  },
  bedrock: {
    label: 'Bedrock Converse',
    framing: 'lines',
    events: (moves, { cutShort }) => [
      { messageStart: { role: 'assistant' } },
      ...write(moves, {
        text: (text) => blockDelta(0, { text }),
        reasoning: (text) => blockDelta(0, { reasoningContent: { text } }),
        tool: ({ tool: name, input }, toolUseId, contentBlockIndex) => [
          { contentBlockStart: { contentBlockIndex, start: { toolUse: { toolUseId, name } } } },
          ...inputTokens(input).map((piece) => blockDelta(contentBlockIndex, { toolUse: { input: piece } })),
          { contentBlockStop: { contentBlockIndex } },
        ],
      }),
      { messageStop: { stopReason: cutShort ? 'max_tokens' : 'end_turn' } },
    ],
    failure: (message) => ({ throttlingException: { message } }),
  },
  cohere: {
    label: 'Cohere',
    framing: 'sse',
    events: (moves, { cutShort }) => [
      cohereEvent('message-start', { role: 'assistant' }),
      ...write(moves, {
        text: (text) => cohereEvent('content-delta', { content: { text } }),
        reasoning: (thinking) => cohereEvent('content-delta', { content: { thinking } }),
        source: (document) =>
          cohereEvent('citation-start', { citations: { sources: [{ type: 'document', document }] } }),
        tool: ({ tool: name, input }, id, index) => [
          cohereEvent('tool-call-start', { tool_calls: { id, function: { name, arguments: '' } } }, index),
          ...inputTokens(input).map((piece) =>
            cohereEvent('tool-call-delta', { tool_calls: { function: { arguments: piece } } }, index),
          ),
          { type: 'tool-call-end', index },
        ],
      }),
      { type: 'message-end', delta: { finish_reason: cutShort ? 'MAX_TOKENS' : 'COMPLETE' } },
    ],
    failure: (error) => ({ type: 'message-end', delta: { finish_reason: 'ERROR', error } }),
  },
};
