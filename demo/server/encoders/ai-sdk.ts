// The AI SDK's own streams.
import { inputTokens, write, type Encoder } from './encoder.ts';

const coded = (code: string, value: unknown): string => `${code}:${JSON.stringify(value)}`;

export const AI_SDK_ENCODERS: Record<string, Encoder> = {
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
};
