// The protocols of agent frameworks.
import type { Move } from '../../samples.ts';
import { inputTokens, NamedEvent, tokens, write, type Encoder } from './encoder.ts';

const adkEvent = (part: object, more?: object): object => ({
  invocationId: 'run',
  author: 'assistant',
  content: { role: 'model', parts: [part] },
  ...more,
});

/** ADK sends a text in pieces, and then again whole. */
function adkEventsOf(move: Move, index: number): object[] {
  if ('tool' in move) {
    const call = { id: `call_${index}`, name: move.tool };
    const result = move.output ? [adkEvent({ functionResponse: { ...call, response: move.output } })] : [];
    return [adkEvent({ functionCall: { ...call, args: move.input } }), ...result];
  }
  if ('source' in move) {
    const web = { title: move.source.title, uri: move.source.url };
    return [adkEvent({ text: '' }, { groundingMetadata: { groundingChunks: [{ web }] } })];
  }
  const whole = 'text' in move ? { text: move.text } : { text: move.reasoning, thought: true };
  return [...tokens(whole.text).map((text) => adkEvent({ ...whole, text }, { partial: true })), adkEvent(whole)];
}

const langGraphMessage = (message: object): object => new NamedEvent('messages', [message, {}]);
const langGraphChunk = (fields: object): object => langGraphMessage({ type: 'AIMessageChunk', ...fields });

const a2aResult = (result: object): object => ({ jsonrpc: '2.0', id: 1, result });
const a2aStatus = (status: object): object => a2aResult({ statusUpdate: { taskId: 'task', status } });

export const AGENT_ENCODERS: Record<string, Encoder> = {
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
  langgraph: {
    label: 'LangGraph',
    framing: 'sse',
    events: (moves, { cutShort }) => [
      new NamedEvent('metadata', { run_id: 'run', attempt: 1 }),
      ...write(moves, {
        text: (content) => langGraphChunk({ id: 'answer', content }),
        reasoning: (thinking) => langGraphChunk({ id: 'thought', content: [{ type: 'thinking', thinking }] }),
        tool: ({ tool: name, input, output }, id) => [
          langGraphMessage({ type: 'ai', id: `asks_${id}`, content: '', tool_calls: [{ id, name, args: input }] }),
          ...(output ? [langGraphMessage({ type: 'tool', tool_call_id: id, content: JSON.stringify(output) })] : []),
        ],
      }),
      langGraphChunk({ id: 'answer', content: '', response_metadata: { finish_reason: cutShort ? 'length' : 'stop' } }),
      new NamedEvent('end', { status: 'success' }),
    ],
    failure: (message) => new NamedEvent('error', { message }),
  },
  langserve: {
    label: 'LangServe',
    framing: 'sse',
    events: (moves) => [
      new NamedEvent('metadata', { run_id: 'run' }),
      ...write(moves, { text: (text) => new NamedEvent('data', text) }),
      new NamedEvent('end'),
    ],
    failure: (message) => new NamedEvent('error', { status_code: 500, message }),
  },
  adk: {
    label: 'Google ADK',
    framing: 'sse',
    events: (moves, { cutShort }) => [
      ...moves.flatMap(adkEventsOf),
      ...(cutShort ? [adkEvent({ text: '' }, { finishReason: 'MAX_TOKENS', errorCode: 'MAX_TOKENS' })] : []),
    ],
    failure: (error) => ({ error }),
  },
  a2a: {
    label: 'A2A',
    framing: 'sse',
    events: (moves) => [
      a2aResult({ task: { id: 'task', status: { state: 'TASK_STATE_SUBMITTED' } } }),
      ...write(moves, {
        text: (text) =>
          a2aResult({ artifactUpdate: { artifact: { artifactId: 'answer', parts: [{ text }] }, append: true } }),
      }),
      a2aStatus({ state: 'TASK_STATE_COMPLETED' }),
    ],
    failure: (text) => a2aStatus({ state: 'TASK_STATE_FAILED', message: { role: 'ROLE_AGENT', parts: [{ text }] } }),
  },
};
