// The handler lists, checks and writes every block, so it needs the whole catalogue at once.
import { offeredBlocks } from '../../blocks/offer.js';
import type { CompactBlock, DesignTokens } from '../../core/types.js';
import { safeTokens } from '../../core/wire.js';
import { abortAfter, controllerUnder } from '../http/abort.js';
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
import { WireWriter } from './wire-writer.js';

export interface EnhanceHandlerOptions extends HandlerOptions {
  /** `--outkit-*` tokens, sent ahead of the blocks. */
  design?: DesignTokens;
  /** Chooses the blocks: a model of the AI SDK, an OpenAI-compatible server, or a function. */
  model?: LanguageModel | CompletionsSettings | TextModel;
  /** Milliseconds that the model has before the local enhancer takes over; 60,000 by default. */
  timeout?: number;
}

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

/** A self-hosted `POST /render/enhance`. It also answers `GET /components`. */
export function createEnhanceHandler(options: EnhanceHandlerOptions = {}): Handler {
  checkLimits(options, 'maxBodyBytes', 'timeout');
  const { maxBodyBytes = 512 * 1024, timeout = 60_000 } = options;
  const design = checkedDesign(options.design ?? {});
  const model = options.model && textModelOf(options.model);

  async function run(job: EnhanceJob, writer: WireWriter, reader: AbortSignal, report: Report): Promise<void> {
    let rest = job.content;
    if (model) {
      const attempt = controllerUnder(reader);
      const clearTimer = abortAfter(attempt, timeout, 'The model');
      rest = await sendModelBlocks(job, {
        model,
        signal: attempt.signal,
        report: (error) => reader.aborted || report(error),
        send: writer.write,
      });
      clearTimer();
      attempt.abort();
    }
    if (!reader.aborted) localBlocks(rest, job, writer.room).forEach(writer.write);
  }

  return guarded(options, async (request, report) => {
    const { pathname, searchParams } = new URL(request.url);
    const isCatalog = /\/components\/?$/.test(pathname);
    requireMethod(request, isCatalog ? 'GET' : 'POST');
    const denial = await denialOf(options, request);
    if (denial) return denial;
    if (isCatalog) return catalogResponse();

    const job = jobOf(await readJsonObject(request, maxBodyBytes));
    if (/^(false|0)$/i.test(searchParams.get('stream') ?? '')) {
      const blocks: CompactBlock[] = [];
      await run(job, new WireWriter(job, (block) => blocks.push(block)), request.signal, report);
      return Response.json({ blocks, design });
    }
    const reader = controllerUnder(request.signal);
    const produce = (send: Send): Promise<void> => {
      send({ type: 'meta', design });
      return run(job, new WireWriter(job, send), reader.signal, report).catch((error) => {
        report(error);
        send({ error: 'InternalError', detail: 'The content could not be enhanced.' });
      });
    };
    return eventStreamResponse(framesOf(produce, () => reader.abort()));
  });
}
