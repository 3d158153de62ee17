import type { LanguageModel, wrapLanguageModel } from 'ai';
import { abortAfter, controllerUnder, unlessAborted } from '../http/abort.js';
import type { Report } from '../http/handler.js';
import type { Sdk } from '../optional-types.js';

type Model = ReturnType<typeof wrapLanguageModel>;
type StreamResult = Awaited<ReturnType<Model['doStream']>>;
type Call = Parameters<Model['doStream']>[0];

/** Parts that a model sends before it has said anything. */
const PREAMBLE = /^(stream-start|response-metadata|raw|(text|reasoning)-(start|end))$/;

/** A model's id becomes a model, and a model of an older specification one of the SDK's own. */
function resolve(sdk: Sdk, model: LanguageModel): Model {
  const provider = globalThis.AI_SDK_DEFAULT_PROVIDER ?? sdk.gateway;
  const found = typeof model === 'string' ? provider.languageModel(model) : (model as Model);
  return sdk.wrapLanguageModel({ model: found, middleware: [] });
}

/** Resolves at the model's first output, with its whole stream. Rejects if it fails before that. */
async function firstOutput(model: Model, call: Call): Promise<StreamResult> {
  const result = await model.doStream(call);
  const [ahead, stream] = result.stream.tee();
  const reader = ahead.getReader();
  try {
    for (;;) {
      const { value: part } = await reader.read();
      if (part?.type === 'error') throw part.error;
      if (!part || (part.type === 'finish' && /^(error|other)$/.test(part.finishReason.unified))) {
        throw new Error(`The model ${model.modelId} ended without an answer.`);
      }
      const isEmpty = PREAMBLE.test(part.type) || ('delta' in part && !part.delta);
      if (!isEmpty) return { ...result, stream };
    }
  } finally {
    reader.cancel().catch(() => {});
  }
}

/** One model that tries each of `models` in turn. It does so in each step, so no tool runs twice. */
export function withFallbacks(
  sdk: Sdk,
  models: readonly LanguageModel[],
  patience: number | undefined,
  report: Report,
): Model {
  const chain = models.map((model) => resolve(sdk, model));

  async function stream(call: Call): Promise<StreamResult> {
    for (const model of chain.slice(0, -1)) {
      const attempt = controllerUnder(call.abortSignal);
      const clearTimer = abortAfter(attempt, patience, `The first output of ${model.modelId}`);
      try {
        return await unlessAborted(firstOutput(model, { ...call, abortSignal: attempt.signal }), attempt.signal);
      } catch (error) {
        attempt.abort();
        call.abortSignal?.throwIfAborted();
        report(error);
      } finally {
        clearTimer();
      }
    }
    return chain.at(-1)!.doStream(call);
  }

  return sdk.wrapLanguageModel({
    model: chain[0]!,
    middleware: { specificationVersion: 'v3', wrapStream: ({ params }) => stream(params) },
  });
}
