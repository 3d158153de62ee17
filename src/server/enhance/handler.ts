import { offeredBlocks } from '../../blocks/offer.js';
import type { CompactBlock, DesignTokens } from '../../core/types.js';
import { safeTokens } from '../../core/wire.js';
import { abortAfter, childController } from '../http/abort.js';
import { readJsonObject } from '../http/body.js';
import { eventStreamResponse, framesOf, type Send } from '../http/event-stream.js';
import { checkLimits, denialOf, guarded, type Handler, type HandlerOptions, type Report } from '../http/handler.js';
import { requireMethod } from '../http/refusal.js';
import type { LanguageModel } from '../optional-types.js';
import type { CompletionsSettings } from '../upstream.js';
import { localBlocks } from './local-blocks.js';
import { sendModelBlocks } from './model-blocks.js';
import { jobOf, type EnhanceJob } from './request.js';
import { textModelOf, type TextModel } from './text-model.js';
import { BlockWriter } from './block-writer.js';

/** What `createEnhanceHandler` takes. */
export interface EnhanceHandlerOptions extends HandlerOptions {
  /** `--outkit-*` tokens, sent ahead of the blocks. */
  design?: DesignTokens;
  /** Chooses the blocks: a model of the AI SDK, an OpenAI-compatible server, or a function. */
  model?: LanguageModel | CompletionsSettings | TextModel;
  /** Milliseconds that the model has before the local enhancer takes over; 60,000 by default. */
  timeout?: number;
}

const DEFAULT_BODY_BYTES = 512 * 1024;
const DEFAULT_TIMEOUT = 60_000;

function checkedDesign(design: DesignTokens): DesignTokens {
  const safe = safeTokens(design);
  const refused = Object.keys(design).find((name) => !Object.hasOwn(safe, name));
  if (refused === undefined) return safe;
  throw new TypeError(`A renderer would drop "${refused}": a token is named --outkit-*, and its value loads no URL.`);
}

function catalogResponse(): Response {
  const components = offeredBlocks({}).map(({ name, description, schema }) => ({
    name,
    version: '1.0',
    description,
    schema,
  }));
  return Response.json({ components });
}

/** Turns finished text into blocks, at `POST /render/enhance`. It also lists the blocks at `GET /components`. */
export function createEnhanceHandler(options: EnhanceHandlerOptions = {}): Handler {
  checkLimits(options, 'maxBodyBytes', 'timeout');
  const { maxBodyBytes = DEFAULT_BODY_BYTES, timeout = DEFAULT_TIMEOUT } = options;
  const design = checkedDesign(options.design ?? {});
  const model = options.model && textModelOf(options.model);

  /** Writes the model's blocks, then the local enhancer's for what it left. `signal` aborts when the reader leaves. */
  async function writeBlocks(job: EnhanceJob, writer: BlockWriter, signal: AbortSignal, report: Report): Promise<void> {
    let rest = job.content;
    if (model) {
      const modelController = childController(signal);
      const clearTimer = abortAfter(modelController, timeout, 'The model');
      rest = await sendModelBlocks(job, {
        model,
        signal: modelController.signal,
        report(error) {
          if (!signal.aborted) report(error);
        },
        send: writer.write,
      });
      clearTimer();
      modelController.abort();
    }
    if (!signal.aborted) localBlocks(rest, job, writer.room).forEach(writer.write);
  }

  return guarded(options, async (request, report) => {
    const { pathname, searchParams } = new URL(request.url);
    const isCatalog = /\/components\/?$/.test(pathname);
    requireMethod(request, isCatalog ? 'GET' : 'POST');
    const denial = await denialOf(options, request);
    if (denial) return denial;
    if (isCatalog) return catalogResponse();

    const job = jobOf(await readJsonObject(request, maxBodyBytes));
    const streamFlag = searchParams.get('stream')?.toLowerCase();
    if (streamFlag === 'false' || streamFlag === '0') {
      const blocks: CompactBlock[] = [];
      await writeBlocks(job, new BlockWriter(job, (block) => blocks.push(block)), request.signal, report);
      return Response.json({ blocks, design });
    }
    const connection = childController(request.signal);
    const produce = (send: Send): Promise<void> => {
      send({ type: 'meta', design });
      return writeBlocks(job, new BlockWriter(job, send), connection.signal, report).catch((error) => {
        report(error);
        send({ error: 'InternalError', detail: 'The content could not be enhanced.' });
      });
    };
    return eventStreamResponse(framesOf(produce, () => connection.abort()));
  });
}
