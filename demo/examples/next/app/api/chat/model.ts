// Stands in for a model, so that the example needs no key. It calls a tool, and then answers.
import { simulateReadableStream } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';

type Result = Awaited<ReturnType<MockLanguageModelV3['doStream']>>;
type Part = Result['stream'] extends ReadableStream<infer Each> ? Each : never;

const usage = {
  inputTokens: { total: 0, noCache: 0, cacheRead: 0, cacheWrite: 0 },
  outputTokens: { total: 0, text: 0, reasoning: 0 },
};

const callTool = (): Part[] => [
  { type: 'tool-call', toolCallId: crypto.randomUUID(), toolName: 'get_forecast', input: '{"city":"Oslo"}' },
  { type: 'finish', finishReason: { unified: 'tool-calls', raw: undefined }, usage },
];

const answer = (): Part[] => [
  { type: 'text-start', id: 'text' },
  { type: 'text-delta', id: 'text', delta: '- [ ] Umbrella\n- [ ] Boots\n\nIt will **rain' },
  { type: 'text-delta', id: 'text', delta: ' all day**.' },
  { type: 'text-end', id: 'text' },
  { type: 'finish', finishReason: { unified: 'stop', raw: undefined }, usage },
];

export const model = new MockLanguageModelV3({
  async doStream({ prompt }) {
    const chunks = prompt.at(-1)?.role === 'tool' ? answer() : callTool();
    return { stream: simulateReadableStream({ chunks, chunkDelayInMs: 150 }) };
  },
});
