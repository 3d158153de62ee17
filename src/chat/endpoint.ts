// The three things that a conversation asks of its server: an answer, a running answer again, and a stop.
import type { Props } from '../core/types.js';
import type { RequestOptions } from '../transport/request.js';
import type { Reply } from '../transport/sources.js';
import type { ChatStream } from './chat-stream.js';
import { aiSdkBody } from './formats/ai-sdk.js';
import { FORMATS, type FormatName } from './formats/built-in.js';
import type { ChatRequest, FormatContext } from './formats/format.js';

export interface EndpointOptions extends Pick<RequestOptions, 'headers' | 'credentials' | 'idleTimeout'> {
  /** `/api/chat` by default. */
  api?: string;
  /** `ai-sdk` by default. */
  format?: FormatName;
  /** More fields for the request's body. */
  body?: Props;
  /** Makes the request in place of `api`. */
  request?: (request: ChatRequest, signal: AbortSignal) => Reply | Promise<Reply>;
}

interface Question extends FormatContext {
  request: ChatRequest;
  /** Ends a request that the page makes itself. */
  signal: AbortSignal;
}

const STOP_TIMEOUT_MS = 3000;
/** The end of a URL's path, with the slash that may stand there. */
const END_OF_PATH = /\/?(?=[?#]|$)/;

const apiOf = ({ api }: EndpointOptions): string => api || '/api/chat';

const streamUrl = (options: EndpointOptions, id: string): string =>
  apiOf(options).replace(END_OF_PATH, () => `/${encodeURIComponent(id)}/stream`);

const initOf = ({ headers, credentials, idleTimeout }: EndpointOptions): RequestOptions => ({
  headers,
  credentials,
  idleTimeout,
});

/** Sends a request, and reads the answer into `stream`. */
export async function ask(stream: ChatStream, question: Question, options: EndpointOptions): Promise<void> {
  const { request: ownRequest, format: name = 'ai-sdk' } = options;
  if (ownRequest) {
    await stream.feedReply(() => ownRequest(aiSdkBody(question.request), question.signal));
    return;
  }
  const format = Object.hasOwn(FORMATS, name) ? FORMATS[name] : FORMATS['ai-sdk'];
  const body = { ...options.body, ...format.body(question.request, question) };
  await stream.request(apiOf(options), { ...initOf(options), body });
}

/** Reads the running answer again from its start, by the AI SDK's convention. */
export async function reconnect(stream: ChatStream, id: string, options: EndpointOptions): Promise<void> {
  await stream.request(streamUrl(options, id), initOf(options));
}

const pendingStops = new Map<string, Promise<void>>();

/** The chat's stops that are on their way, and would end the next answer if it overtook them. */
export const pendingStopsOf = (id: string): Promise<void> | undefined => pendingStops.get(id);

/** A resumable answer outlives its connection, so it has to be told to stop. A server without this route is no fault. */
export function stopOnServer(id: string, options: EndpointOptions): void {
  const { headers, credentials } = options;
  const signal = AbortSignal.timeout(STOP_TIMEOUT_MS);
  const stop = fetch(streamUrl(options, id), { headers, credentials, method: 'DELETE', keepalive: true, signal });
  const stops = Promise.allSettled([pendingStops.get(id), stop]).then(() => {
    if (pendingStops.get(id) === stops) pendingStops.delete(id);
  });
  pendingStops.set(id, stops);
}
