// Gemini's two APIs.
import { inputTokens, write, type Encoder } from './encoder.ts';

const candidate = (part: object, more?: object): object => ({
  candidates: [{ content: { parts: [part], role: 'model' }, ...more }],
});
const stepDelta = (index: number, delta: object): object => ({ event_type: 'step.delta', index, delta });

export const GOOGLE_ENCODERS: Record<string, Encoder> = {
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
  'gemini-interactions': {
    label: 'Gemini Interactions',
    framing: 'sse',
    events: (moves, { cutShort }) => [
      { event_type: 'interaction.created', interaction: { status: 'in_progress' } },
      ...write(moves, {
        text: (text) => stepDelta(0, { type: 'text', text }),
        reasoning: (text) => stepDelta(0, { type: 'thought_summary', content: { type: 'text', text } }),
        source: (source) =>
          stepDelta(0, { type: 'text_annotation_delta', annotations: [{ type: 'url_citation', ...source }] }),
        tool: ({ tool: name, input }, id, index) => [
          { event_type: 'step.start', index, step: { type: 'function_call', id, name, arguments: {} } },
          ...inputTokens(input).map((piece) => stepDelta(index, { type: 'arguments_delta', arguments: piece })),
          { event_type: 'step.stop', index },
        ],
      }),
      {
        event_type: 'interaction.completed',
        interaction: { id: 'interaction', status: cutShort ? 'incomplete' : 'completed' },
      },
    ],
    failure: (message) => ({ event_type: 'error', error: { code: 'unavailable', message } }),
  },
};
