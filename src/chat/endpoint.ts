// The three things that a conversation asks of its server: an answer, a running answer again, and a stop.
import { OutkitError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import { waitingInterruptsOf } from '../message/interrupt.js';
import { untilAborted } from '../transport/abort.js';
import { fetchJson, type JsonRequest } from '../transport/fetch-json.js';
import { valueForRequest, type PerRequest } from '../transport/per-request.js';
import type { RequestOptions } from '../transport/request.js';
import type { Reply } from '../transport/sources.js';
import type { ChatStream } from './chat-stream.js';
import { aiSdkBody } from './formats/ai-sdk.js';
import { loadFormat, type FormatOptions } from './formats/built-in.js';
import type { ChatRequest, FormatContext, RequestFormat } from './formats/format.js';
import type { ConversationMessage } from './message.js';
import { declarationsOf, pageToolNamed, type PageTools } from './page-tools.js';

export interface EndpointOptions
  extends FormatOptions, Pick<RequestOptions, 'headers' | 'credentials' | 'idleTimeout'> {
  /** The endpoint; `/api/chat` by default. */
  api?: string;
  /** The graph or assistant to run, for a server that has several. */
  agent?: string;
  /** More fields for the request's body, or a function that gives them for each request. */
  body?: PerRequest<Props>;
  /** Makes the request in place of `api`. */
  request?: (request: ChatRequest, signal: AbortSignal) => Reply | Promise<Reply>;
  /** Tools that run in the page. */
  tools?: PageTools;
  /** Picks a running answer up again after a reload or a dropped connection. */
  resume?: boolean;
}

/** The answer that a request is for. */
export interface Subject {
  chatId: string;
  /** The conversation, which ends with that answer as it now stands. */
  getMessages(): readonly ConversationMessage[];
  remember(values: Props): void;
  /** Aborts when the answer is stopped. */
  signal: AbortSignal;
}

const STOP_TIMEOUT_MS = 3000;
/** The end of a URL's path, with the slash that may stand there. */
const END_OF_PATH = /\/?(?=[?#]|$)/;

const apiOf = ({ api }: EndpointOptions): string => api || '/api/chat';

const streamUrl = (options: EndpointOptions, id: string): string =>
  apiOf(options).replace(END_OF_PATH, () => `/${encodeURIComponent(id)}/stream`);

function initOf(
  { headers: own, credentials, idleTimeout }: EndpointOptions,
  format: Pick<RequestFormat, 'headers'>,
): JsonRequest {
  const headers = async (): Promise<Headers> => {
    const merged = new Headers(format.headers);
    new Headers(await valueForRequest('headers', own)).forEach((value, name) => merged.set(name, value));
    return merged;
  };
  return { headers, credentials, idleTimeout };
}

async function contextOf(subject: Subject, options: EndpointOptions, init: JsonRequest): Promise<FormatContext> {
  return {
    api: apiOf(options),
    agent: options.agent,
    body: (await valueForRequest('body', options.body)) ?? {},
    resume: !!options.resume,
    get interrupts() {
      const answer = subject.getMessages().at(-1);
      return [...(answer?.givenUp ?? []), ...waitingInterruptsOf(answer?.parts ?? [])];
    },
    tools: declarationsOf(options.tools),
    isPageTool: (name) => !!pageToolNamed(options.tools, name),
    get messages() {
      return subject.getMessages();
    },
    get memory() {
      return Object.fromEntries(subject.getMessages().flatMap(({ memory }) => Object.entries(memory ?? {})));
    },
    remember: (values) => subject.remember(values),
    fetchJson: (url, { body, method } = {}) => fetchJson(url, { signal: subject.signal, ...init, body, method }),
  };
}

/** Sends a request, and reads the answer into `stream`. */
export async function ask(
  stream: ChatStream,
  request: ChatRequest,
  subject: Subject,
  options: EndpointOptions,
): Promise<void> {
  const { request: ownRequest } = options;
  if (ownRequest) {
    await stream.feedReply(() => ownRequest(aiSdkBody(request), subject.signal));
    return;
  }
  await stream.requestWhenReady(async () => {
    const format = await loadFormat(options);
    const init = initOf(options, format);
    const context = await contextOf(subject, options, init);
    const url = (await format.url?.(request, context)) ?? context.api;
    const body = { ...context.body, ...(await format.body(request, context)) };
    return { ...init, url, body, onResponse: (response) => format.onResponse?.(response, context) };
  });
}

/** Reads the running answer again from its start, by the AI SDK's convention unless the format has its own. */
export async function reconnect(stream: ChatStream, subject: Subject, options: EndpointOptions): Promise<void> {
  await stream.requestWhenReady(async () => {
    const format = await loadFormat(options);
    const init = initOf(options, format);
    if (!format.rejoin) return { ...init, url: streamUrl(options, subject.chatId) };
    const running = format.rejoin(await contextOf(subject, options, init));
    if (!running) throw new OutkitError('truncated', 'There is no running answer to pick up.');
    return { ...initOf(options, { headers: { ...format.headers, ...running.headers } }), url: running.url };
  });
}

const pendingStops = new Map<string, Promise<void>>();

/** The chat's stops that are on their way, and would end the next answer if it overtook them. */
export const pendingStopsOf = (id: string): Promise<void> | undefined => pendingStops.get(id);

async function sendStop(subject: Subject, options: EndpointOptions): Promise<void> {
  const format = await loadFormat(options);
  const init = { ...initOf(options, format), keepalive: true, signal: AbortSignal.timeout(STOP_TIMEOUT_MS) };
  if (format.stop && !options.request)
    await format.stop(await untilAborted(contextOf(subject, options, init), init.signal));
  else if (options.resume) await fetchJson(streamUrl(options, subject.chatId), { ...init, method: 'DELETE' });
}

/** An answer that outlives its connection has to be told to stop. A server without a route for that is no fault. */
export function stopOnServer(subject: Subject, options: EndpointOptions): void {
  const id = subject.chatId;
  const stops = Promise.allSettled([pendingStops.get(id), sendStop(subject, options)]).then(() => {
    if (pendingStops.get(id) === stops) pendingStops.delete(id);
  });
  pendingStops.set(id, stops);
}
