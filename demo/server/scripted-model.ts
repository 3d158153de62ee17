// A model that needs no key: it answers from a script, through the real AI SDK.
import { generateId, tool, type LanguageModel } from 'ai';
import { z } from 'zod';
import { sleep } from '../pace.ts';
import { SAMPLES } from '../samples.ts';
import { tokens } from './encoders.ts';

type Model = Extract<LanguageModel, { specificationVersion: 'v3' }>;
type Prompt = Parameters<Model['doStream']>[0]['prompt'];
type StreamPart = Awaited<ReturnType<Model['doStream']>>['stream'] extends ReadableStream<infer Part> ? Part : never;

export interface Step {
  reasoning?: string;
  text?: string;
  calls?: Record<string, object>;
  /** It fails with this message after its text. */
  error?: string;
}

/** Chooses a step from the user's last words and the tool results that have come since. */
export type Script = (question: string, results: { type: string; value?: unknown }[], prompt: Prompt) => Step;

const USAGE = {
  inputTokens: { total: 0, noCache: 0, cacheRead: 0, cacheWrite: 0 },
  outputTokens: { total: 0, text: 0, reasoning: 0 },
};

function* wordParts(kind: 'reasoning' | 'text', words: string): Generator<StreamPart> {
  yield { type: `${kind}-start`, id: kind };
  for (const delta of tokens(words)) yield { type: `${kind}-delta`, id: kind, delta };
  yield { type: `${kind}-end`, id: kind, providerMetadata: { script: { signature: kind } } };
}

function* partsOf({ reasoning, text, calls = {}, error }: Step): Generator<StreamPart> {
  if (reasoning) yield* wordParts('reasoning', reasoning);
  if (text) yield* wordParts('text', text);
  for (const [toolName, input] of Object.entries(calls)) {
    const providerMetadata = { script: { signature: toolName } };
    yield {
      type: 'tool-call',
      toolCallId: generateId(),
      toolName,
      input: JSON.stringify(input),
      providerMetadata,
    };
  }
  if (error) yield { type: 'error', error: new Error(error) };
  const unified = Object.keys(calls).length ? 'tool-calls' : 'stop';
  yield { type: 'finish', finishReason: { unified, raw: unified }, usage: USAGE };
}

/** `pause` is awaited before each part. */
export function scriptedModel(script: Script, pause: (part: StreamPart) => Promise<unknown> = () => sleep(12)): Model {
  return {
    specificationVersion: 'v3',
    provider: 'demo',
    modelId: 'script',
    supportedUrls: {},
    doGenerate: () => Promise.reject(new Error('The scripted model only streams.')),
    async doStream({ prompt, abortSignal }) {
      const asked = prompt.findLastIndex(({ role }) => role === 'user');
      const content = prompt
        .slice(asked)
        .flatMap((message) => (message.role === 'user' || message.role === 'tool' ? [...message.content] : []));
      const question = content.map((part) => (part.type === 'text' ? part.text : '')).join('');
      const results = content.flatMap((part) => (part.type === 'tool-result' ? part.output : []));
      const parts = partsOf(script(question, results, prompt));
      const stream = new ReadableStream<StreamPart>({
        async pull(output) {
          const { done, value } = parts.next();
          if (done) return output.close();
          await pause(value);
          abortSignal?.throwIfAborted();
          output.enqueue(value);
        },
      });
      return { stream };
    },
  };
}

export const DEMO_TOOLS = {
  get_forecast: tool({
    inputSchema: z.object({ place: z.string() }),
    execute: () => sleep(700).then(() => ({ saturday: 'Rain, 11 °C', sunday: 'Sun, 17 °C' })),
  }),
  book_train: tool({
    inputSchema: z.object({ to: z.string(), date: z.string() }),
    needsApproval: true,
    execute: () => sleep(700).then(() => ({ seat: '42A' })),
  }),
  // It has no `execute`, so it runs in the page.
  get_local_time: tool({ inputSchema: z.object({}) }),
};

/** Answers with one of the playground's samples. */
function sample(name: string): Step {
  const [move] = SAMPLES[name]?.moves ?? [];
  if (!move || !('text' in move)) throw new Error(`There is no sample "${name}" that starts with text.`);
  return move;
}

function planTrip(results: Parameters<Script>[1]): Step {
  const [forecast, booking] = results;
  if (!forecast) {
    return {
      reasoning: 'The forecast decides this, so I will look it up.',
      calls: { get_forecast: { place: 'Lake Bled' } },
    };
  }
  if (!booking) {
    return {
      text: 'Go on **Sunday**: Saturday brings rain all day. I can book the train.',
      calls: { book_train: { to: 'Lesce-Bled', date: 'Sunday' } },
    };
  }
  return { text: booking.type === 'json' ? 'Booked. Your seat is **42A**.' : 'All right, I have not booked anything.' };
}

export const demoScript: Script = (question, results) => {
  if (/hike|trip/i.test(question)) return planTrip(results);
  if (/time/i.test(question)) {
    return results[0]
      ? { text: `Your browser says it is **${String(results[0].value)}**.` }
      : { calls: { get_local_time: {} } };
  }
  if (/fail/i.test(question)) {
    return { text: 'This answer is going to break off in the', error: 'The scripted model failed on purpose.' };
  }
  if (/quarter|sales/i.test(question)) return sample('report');
  if (/plan|database/i.test(question)) return sample('comparison');
  if (/holiday/i.test(question)) return sample('json');
  return {
    text: 'I am a script, not a model, so I only know a few things. Ask about a **hike**, the **quarter**, **database plans**, a **holiday** or the **time**, or tell me to **fail**.',
  };
};
