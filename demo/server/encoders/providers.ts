// The other providers of models.
import type { Move } from '../../samples.ts';
import { inputTokens, tokens, write, type Encoder } from './encoder.ts';

const blockDelta = (contentBlockIndex: number, delta: object): object => ({
  contentBlockDelta: { contentBlockIndex, delta },
});
const cohereEvent = (type: string, message: object, index = 0): object => ({ type, index, delta: { message } });

/** One of Anthropic's content blocks, from its start to its stop. */
function contentBlock(move: Move, index: number): object[] {
  const block = (content_block: object, deltas: object[]): object[] => [
    { type: 'content_block_start', index, content_block },
    ...deltas.map((delta) => ({ type: 'content_block_delta', index, delta })),
    { type: 'content_block_stop', index },
  ];
  if ('text' in move) {
    const deltas = tokens(move.text).map((text) => ({ type: 'text_delta', text }));
    return block({ type: 'text', text: '' }, deltas);
  }
  if ('reasoning' in move) {
    const deltas = tokens(move.reasoning).map((thinking) => ({ type: 'thinking_delta', thinking }));
    return block({ type: 'thinking', thinking: '' }, deltas);
  }
  if ('source' in move) return [];
  const deltas = inputTokens(move.input).map((piece) => ({ type: 'input_json_delta', partial_json: piece }));
  return block({ type: 'tool_use', id: `call_${index}`, name: move.tool, input: {} }, deltas);
}

export const PROVIDER_ENCODERS: Record<string, Encoder> = {
  anthropic: {
    label: 'Anthropic',
    framing: 'sse',
    namesEvents: true,
    events: (moves, { cutShort }) => [
      { type: 'message_start', message: { role: 'assistant', content: [] } },
      ...moves.flatMap(contentBlock),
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
