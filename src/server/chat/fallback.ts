import type { LanguageModel, wrapLanguageModel } from 'ai';
import { abortAfter, childController, unlessAborted } from '../http/abort.js';
import { readChunks } from '../http/chunks.js';
import type { Report } from '../http/handler.js';
import type { Sdk } from '../optional-types.js';
import type { ChatHandlerOptions } from './options.js';

type Model = ReturnType<typeof wrapLanguageModel>;
type StreamResult = Awaited<ReturnType<Model['doStream']>>;
type Call = Parameters<Model['doStream']>[0];
type StreamPart = StreamResult['stream'] extends ReadableStream<infer Part> ? Part : never;

/** Parts that a model sends before it has said anything. */
const PREAMBLE = new Set([
  'stream-start',
  'response-metadata',
  'raw',
  'text-start',
  'text-end',
  'reasoning-start',
  'reasoning-end',
]);

/** Looks up a model that is given by its id. Under `ai` 7, wrapping also converts a model of an older specification. */
function resolve(sdk: Sdk, model: LanguageModel): Model {
  const provider = globalThis.AI_SDK_DEFAULT_PROVIDER ?? sdk.gateway;
  // The type of `wrapLanguageModel` names only the newest specification, so a model of an older one needs the cast.
  const found = typeof model === 'string' ? provider.languageModel(model) : (model as Model);
  return sdk.wrapLanguageModel({ model: found, middleware: [] });
}

const isEmpty = (part: StreamPart): boolean => PREAMBLE.has(part.type) || ('delta' in part && !part.delta);

const isFailedFinish = (part: StreamPart): boolean =>
  part.type === 'finish' && ['error', 'other'].includes(part.finishReason.unified);

/** Resolves at the model's first output, with its whole stream. Rejects if it fails before that. */
async function firstOutput(model: Model, call: Call): Promise<StreamResult> {
  const result = await model.doStream(call);
  const [lookahead, stream] = result.stream.tee();
  for await (const part of readChunks(lookahead)) {
    if (part.type === 'error') throw part.error;
    if (isFailedFinish(part)) break;
    if (!isEmpty(part)) return { ...result, stream };
  }
  throw new Error(`The model ${model.modelId} ended without an answer.`);
}

/** One model that tries `main` and then each fallback. It does so within each step, so no tool runs twice. */
export function withFallbacks(
  sdk: Sdk,
  main: LanguageModel,
  { fallbackModels = [], fallbackAfter }: ChatHandlerOptions,
  report: Report,
): Model {
  const first = resolve(sdk, main);
  const fallbacks = fallbackModels.map((model) => resolve(sdk, model));

  async function stream(call: Call): Promise<StreamResult> {
    let model = first;
    for (const fallback of fallbacks) {
      const controller = childController(call.abortSignal);
      const { signal } = controller;
      const clearTimer = abortAfter(controller, fallbackAfter, `The first output of ${model.modelId}`);
      try {
        return await unlessAborted(firstOutput(model, { ...call, abortSignal: signal }), signal);
      } catch (error) {
        controller.abort();
        call.abortSignal?.throwIfAborted();
        report(error);
        model = fallback;
      } finally {
        clearTimer();
      }
    }
    // Nothing is left to take over from the last model, so it is not watched.
    return model.doStream(call);
  }

  return sdk.wrapLanguageModel({
    model: first,
    middleware: { specificationVersion: 'v3', wrapStream: ({ params }) => stream(params) },
  });
}
