// Writes an answer as each kind of backend would. What a protocol cannot carry is left out.
import { enhance } from '../../src/stream/index.ts';
import type { Move } from '../samples.ts';

export interface Encoding {
  /** Whether the model ran into its length limit. */
  cutShort: boolean;
}

export interface Encoder {
  label: string;
  framing: 'sse' | 'lines' | 'text';
  /** One payload for each event. Objects are sent as JSON. */
  events(moves: Move[], encoding: Encoding): (string | object)[];
  /** How it reports a failure in mid-answer, if it can. */
  failure?(message: string): string | object;
}

/** Pieces about the size of a model's tokens. */
export const tokens = (text: string): string[] => text.match(/\s*\S{1,6}|\s+/gu) ?? [];

type Writers<Event> = {
  text(token: string): Event;
  reasoning?(token: string): Event;
  tool?(call: Extract<Move, { tool: string }>, id: string, index: number): Event[];
  source?(source: { title: string; url: string }): Event;
};

function write<Event>(moves: Move[], writers: Writers<Event>): Event[] {
  return moves.flatMap((move, index): Event[] => {
    if ('text' in move) return tokens(move.text).map(writers.text);
    if ('tool' in move) return writers.tool?.(move, `call_${index}`, index) ?? [];
    if ('source' in move) return writers.source ? [writers.source(move.source)] : [];
    return writers.reasoning
      ? tokens(move.reasoning).map(writers.reasoning)
      : tokens(`<think>${move.reasoning}</think>`).map(writers.text);
  });
}

const inputTokens = (input: object): string[] => tokens(JSON.stringify(input));
const coded = (code: string, value: unknown): string => `${code}:${JSON.stringify(value)}`;
const choice = (delta: object, reason: string | null = null): object => ({
  choices: [{ index: 0, delta, finish_reason: reason }],
});
const candidate = (part: object, more?: object): object => ({ candidates: [{ content: { parts: [part] }, ...more }] });
const contentDelta = (index: number, delta: object): object => ({ type: 'content_block_delta', index, delta });

export const ENCODERS: Record<string, Encoder> = {
  'ai-sdk': {
    label: 'AI SDK',
    framing: 'sse',
    events: (moves, { cutShort }) => [
      { type: 'start' },
      ...write<object>(moves, {
        text: (delta) => ({ type: 'text-delta', id: '0', delta }),
        reasoning: (delta) => ({ type: 'reasoning-delta', id: '0', delta }),
        source: (source) => ({ type: 'source-url', sourceId: source.url, ...source }),
        tool: ({ tool: toolName, input, output, needsApproval }, toolCallId) => [
          { type: 'tool-input-start', toolCallId, toolName },
          ...inputTokens(input).map((inputTextDelta) => ({ type: 'tool-input-delta', toolCallId, inputTextDelta })),
          { type: 'tool-input-available', toolCallId, toolName, input },
          needsApproval
            ? { type: 'tool-approval-request', toolCallId, approvalId: `approval_${toolCallId}` }
            : { type: 'tool-output-available', toolCallId, output },
        ],
      }),
      { type: 'finish', finishReason: cutShort ? 'length' : 'stop' },
      '[DONE]',
    ],
    failure: (errorText) => ({ type: 'error', errorText }),
  },
  outkit: {
    label: 'Outkit',
    framing: 'sse',
    events(moves) {
      const text = moves.map((move) => ('text' in move ? move.text : '')).join('');
      const json = text.startsWith('[{') ? text : JSON.stringify(enhance(text));
      return [{ type: 'meta', design: {} }, ...tokens(json), '[DONE]'];
    },
    failure: (error) => ({ error }),
  },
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
  gemini: {
    label: 'Gemini',
    framing: 'sse',
    events: (moves, { cutShort }) => [
      ...write(moves, {
        text: (text) => candidate({ text }),
        reasoning: (text) => candidate({ text, thought: true }),
        source: ({ title, url }) =>
          candidate({ text: '' }, { groundingMetadata: { groundingChunks: [{ web: { title, uri: url } }] } }),
        tool: ({ tool: name, input }) => [candidate({ functionCall: { name, args: input } })],
      }),
      candidate({ text: '' }, { finishReason: cutShort ? 'MAX_TOKENS' : 'STOP' }),
    ],
    failure: (message) => ({ error: { code: 503, status: 'UNAVAILABLE', message } }),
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
  'ag-ui': {
    label: 'AG-UI',
    framing: 'sse',
    events: (moves) => [
      { type: 'RUN_STARTED', threadId: 'thread', runId: 'run' },
      ...write<object>(moves, {
        text: (delta) => ({ type: 'TEXT_MESSAGE_CHUNK', messageId: 'answer', delta }),
        reasoning: (delta) => ({ type: 'REASONING_MESSAGE_CHUNK', messageId: 'thought', delta }),
        tool: ({ tool: toolCallName, input, output }, toolCallId) => [
          { type: 'TOOL_CALL_START', toolCallId, toolCallName },
          ...inputTokens(input).map((delta) => ({ type: 'TOOL_CALL_ARGS', toolCallId, delta })),
          { type: 'TOOL_CALL_END', toolCallId },
          ...(output ? [{ type: 'TOOL_CALL_RESULT', toolCallId, content: JSON.stringify(output) }] : []),
        ],
      }),
      { type: 'RUN_FINISHED', threadId: 'thread', runId: 'run' },
    ],
    failure: (message) => ({ type: 'RUN_ERROR', message }),
  },
  'ai-sdk-v4': {
    label: 'AI SDK v4',
    framing: 'lines',
    events: (moves, { cutShort }) => [
      coded('f', { messageId: 'answer' }),
      ...write(moves, {
        text: (text) => coded('0', text),
        reasoning: (text) => coded('g', text),
        source: (source) => coded('h', { sourceType: 'url', id: source.url, ...source }),
        tool: ({ tool: toolName, input, output }, toolCallId) => [
          coded('9', { toolCallId, toolName, args: input }),
          ...(output ? [coded('a', { toolCallId, result: output })] : []),
        ],
      }),
      coded('d', { finishReason: cutShort ? 'length' : 'stop' }),
    ],
    failure: (message) => coded('3', message),
  },
  delta: {
    label: 'Delta SSE',
    framing: 'sse',
    events(moves, { cutShort }) {
      let text = '';
      const events = write(moves, {
        text(delta) {
          text += delta;
          return { id: 'answer', text, delta };
        },
      });
      return [...events, { id: 'answer', text, delta: '', finishReason: cutShort ? 'length' : 'stop' }, '[DONE]'];
    },
    failure: (message) => ({ error: { type: 'server_error', message } }),
  },
  token: {
    label: 'Token SSE',
    framing: 'sse',
    events: (moves) => write(moves, { text: (token) => token }),
    failure: (error) => ({ error }),
  },
  text: { label: 'Plain text', framing: 'text', events: (moves) => write(moves, { text: (token) => token }) },
};

export const CONTENT_TYPES = {
  sse: 'text/event-stream',
  lines: 'text/plain; charset=utf-8',
  text: 'text/plain; charset=utf-8',
};

/** One event as it stands on the wire. */
export function frame({ framing }: Encoder, event: string | object, id?: number): string {
  const payload = typeof event === 'string' ? event : JSON.stringify(event);
  if (framing !== 'sse') return framing === 'lines' ? `${payload}\n` : payload;
  return `${id === undefined ? '' : `id: ${id}\n`}${payload
    .split('\n')
    .map((line) => `data: ${line}\n`)
    .join('')}\n`;
}
