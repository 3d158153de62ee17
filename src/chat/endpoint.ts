import type { Props } from '../core/types.js';
import type { RequestOptions } from '../transport/exchange.js';
import { readerOfSource, type StreamSource } from '../transport/sources.js';
import type { AnswerStream } from '../stream/answer-stream.js';
import { openAiMessages, type ChatRequest } from './request.js';

export interface EndpointOptions extends Pick<RequestOptions, 'headers' | 'credentials' | 'idleTimeout'> {
  /** `/api/chat` by default. */
  api?: string;
  /** `ai-sdk` by default. */
  format?: 'ai-sdk' | 'openai';
  /** More fields for the request's body. */
  body?: Props;
  /** Makes the request in place of `api`. */
  request?: (request: ChatRequest, signal: AbortSignal) => Response | StreamSource | Promise<Response | StreamSource>;
}

const STOP_TIMEOUT_MS = 3000;

const apiOf = ({ api }: EndpointOptions): string => api || '/api/chat';

const streamUrl = (options: EndpointOptions, id: string): string =>
  apiOf(options).replace(/\/?(?=[?#]|$)/, () => `/${encodeURIComponent(id)}/stream`);

const initOf = ({ headers, credentials, idleTimeout }: EndpointOptions): RequestOptions => ({
  headers,
  credentials,
  idleTimeout,
});

/** Whatever a page's own function gives, as one source of chunks. */
async function* chunksFrom(answer: StreamSource, signal: AbortSignal): AsyncGenerator<string | object> {
  const reader = readerOfSource(answer);
  signal.addEventListener('abort', () => reader.cancel().catch(() => {}));
  for (let chunk; !(chunk = await reader.read()).done;) yield chunk.value;
}

/** Sends `request` and reads the answer into `stream`. Aborting `signal` ends a request that the page made itself. */
export async function ask(
  stream: AnswerStream,
  request: ChatRequest,
  options: EndpointOptions,
  isPageTool: (name: string) => boolean,
  signal: AbortSignal,
): Promise<void> {
  const own = options.request;
  if (!own) {
    const fields = options.format === 'openai' ? { messages: openAiMessages(request.messages, isPageTool) } : request;
    return void (await stream.request(apiOf(options), { ...initOf(options), body: { ...options.body, ...fields } }));
  }
  // The stream starts at once, so that the wait can be stopped and a failure is the stream's like any other.
  let response: Response | undefined;
  const waiting = async function* (): AsyncGenerator<string | object> {
    const answer = await own(request, signal);
    if (!(answer instanceof Response)) return yield* chunksFrom(answer, signal);
    if (signal.aborted) return void answer.body?.cancel();
    response = answer;
    stream.reset();
  };
  await stream.feedStream(waiting());
  if (response) await stream.feedResponse(response);
}

/** Reads the running answer again from its start, by the AI SDK's convention. */
export async function reconnect(stream: AnswerStream, id: string, options: EndpointOptions): Promise<void> {
  await stream.request(streamUrl(options, id), initOf(options));
}

const pendingStops = new Map<string, Promise<void>>();

/** The chat's stops that are on their way, and would end the next answer if it overtook them. */
export const pendingStopsOf = (id: string): Promise<void> | undefined => pendingStops.get(id);

/** A resumable answer outlives its connection, so it has to be told to stop. A server without this route is no fault. */
export function stopOnServer(id: string, options: EndpointOptions): void {
  const { headers, credentials } = options;
  const init = {
    headers,
    credentials,
    method: 'DELETE',
    keepalive: true,
    signal: AbortSignal.timeout(STOP_TIMEOUT_MS),
  };
  const stops = Promise.allSettled([pendingStops.get(id), fetch(streamUrl(options, id), init)]).then(() => {
    if (pendingStops.get(id) === stops) pendingStops.delete(id);
  });
  pendingStops.set(id, stops);
}
