import { childController } from '../http/abort.js';
import { CHAT_BODY_BYTES, readJsonObject } from '../http/body.js';
import { eventStreamResponse, framesOf, type Send } from '../http/event-stream.js';
import { denialOf, guarded, type Handler, type Report } from '../http/handler.js';
import { Refusal, requireMethod } from '../http/refusal.js';
import type { ToolSet } from '../optional-types.js';
import { createMemoryClients } from '../resume/memory.js';
import { ResumableAnswers } from '../resume/resumable-answers.js';
import { loadSdk } from '../sdk.js';
import { sendAnswer } from './answer.js';
import { uiMessagesOf } from './history.js';
import { prepareCall } from './model-call.js';
import { checkOptions, DEFAULT_TIMEOUT, type ChatHandlerOptions } from './options.js';

const PROTOCOL_HEADER = { 'x-vercel-ai-ui-message-stream': 'v1' };
const MAX_ID_LENGTH = 256;

function checkedId(id: unknown): string {
  if (typeof id === 'string' && id && id.length <= MAX_ID_LENGTH) return id;
  throw new Refusal(422, `The chat's "id" must be text of 1 to ${MAX_ID_LENGTH} characters.`);
}

/** The chat that a request for `{api}/{chatId}/stream` names. */
function chatIdIn({ url }: Request): string | undefined {
  const segment = /\/([^/]+)\/stream\/?$/.exec(new URL(url).pathname)?.[1];
  try {
    return segment && decodeURIComponent(segment);
  } catch {
    throw new Refusal(400, "The chat's id in the URL is not validly percent-encoded.");
  }
}

const noContent = (): Response => new Response(null, { status: 204, headers: { 'cache-control': 'no-store' } });

/** Serves `<outkit-chat>`: POST `{api}` to answer, and GET or DELETE `{api}/{chatId}/stream` to resume or to stop. */
export function createChatHandler<Tools extends ToolSet = ToolSet>(chatOptions: ChatHandlerOptions<Tools>): Handler {
  // `Tools` only ties the caller's `stopWhen` and `prepareStep` to its tools. Nothing here depends on it.
  const options = chatOptions as unknown as ChatHandlerOptions;
  checkOptions(options);
  const { resume, waitUntil, timeout = DEFAULT_TIMEOUT, maxBodyBytes = CHAT_BODY_BYTES } = options;
  const clients = resume === true ? createMemoryClients() : resume;
  const resumable = clients ? new ResumableAnswers(clients, timeout, waitUntil) : undefined;

  async function answer(request: Request, report: Report): Promise<Response> {
    requireMethod(request, 'POST');
    const body = await readJsonObject(request, maxBodyBytes);
    const chatId = body.id === undefined && !resumable ? undefined : checkedId(body.id);
    const denial = await denialOf(options, request, chatId);
    if (denial) return denial;

    const startResumable = resumable && chatId ? await resumable.prepare(chatId, report) : undefined;
    const sdk = await loadSdk();
    const messages = await uiMessagesOf(sdk, body);
    const call = await prepareCall(sdk, options, messages, report);
    const last = messages.at(-1);
    // After an approval, the answer goes on in the message that asked for it.
    const messageId = last?.role === 'assistant' ? last.id : sdk.generateId();
    // A resumable answer outlives its connection, so the request's signal must not stop it.
    const controller = childController(resumable ? undefined : request.signal);

    async function generate(send: Send): Promise<void> {
      const ending = await sendAnswer({ call, controller, messageId, report }, options, send);
      await options.onFinish?.({ ...ending, messages, chatId, request });
    }
    const produce = (send: Send): Promise<void> => {
      const work = generate(send).catch(report);
      waitUntil?.(work);
      return work;
    };
    const frames = (): ReadableStream<string> => framesOf(produce, () => controller.abort());
    const stream = startResumable ? await startResumable(frames, controller) : frames();
    return eventStreamResponse(stream, PROTOCOL_HEADER);
  }

  async function resumeOrStop(request: Request, chatId: string, report: Report): Promise<Response> {
    requireMethod(request, 'GET', 'DELETE');
    const denial = await denialOf(options, request, checkedId(chatId));
    if (denial) return denial;

    if (request.method === 'DELETE') {
      await resumable?.stop(chatId);
      return noContent();
    }
    const frames = await resumable?.replay(chatId, report);
    return frames ? eventStreamResponse(frames, PROTOCOL_HEADER) : noContent();
  }

  return guarded(options, async (request, report) => {
    const chatId = request.method === 'POST' ? undefined : chatIdIn(request);
    return chatId ? resumeOrStop(request, chatId, report) : answer(request, report);
  });
}
