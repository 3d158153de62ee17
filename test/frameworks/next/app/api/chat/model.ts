// A scripted model. It calls a tool, begins its answer, and writes the rest after `release()`.
import { MockLanguageModelV3 } from 'ai/test';

type Result = Awaited<ReturnType<MockLanguageModelV3['doStream']>>;
type Part = Result['stream'] extends ReadableStream<infer Each> ? Each : never;

const usage = {
  inputTokens: { total: 0, noCache: 0, cacheRead: 0, cacheWrite: 0 },
  outputTokens: { total: 0, text: 0, reasoning: 0 },
};

const waiting: (() => void)[] = [];

export function release(): void {
  for (const resume of waiting.splice(0)) resume();
}

async function* callTool(): AsyncGenerator<Part> {
  yield { type: 'tool-call', toolCallId: 'call', toolName: 'get_forecast', input: '{"city":"Oslo"}' };
  yield { type: 'finish', finishReason: { unified: 'tool-calls', raw: undefined }, usage };
}

async function* answer(): AsyncGenerator<Part> {
  const released = new Promise<void>((resolve) => waiting.push(resolve));
  yield { type: 'text-start', id: 'text' };
  yield { type: 'text-delta', id: 'text', delta: '- [ ] Umbrella\n- [ ] Boots\n\nIt will **rain' };
  await released;
  yield { type: 'text-delta', id: 'text', delta: ' all day**.' };
  yield { type: 'text-end', id: 'text' };
  yield { type: 'finish', finishReason: { unified: 'stop', raw: undefined }, usage };
}

export const model = new MockLanguageModelV3({
  async doStream({ prompt }) {
    const parts = prompt.at(-1)?.role === 'tool' ? answer() : callTool();
    const stream = new ReadableStream<Part>({
      async pull(output) {
        const { done, value } = await parts.next();
        if (done) output.close();
        else output.enqueue(value);
      },
    });
    return { stream };
  },
});
