// A run on a thread of a LangGraph server. The thread keeps the history, so a run gets only what the thread lacks.
import { OutkitError } from '../../core/errors.js';
import type { Props } from '../../core/types.js';
import { isToolPart } from '../../message/parts.js';
import { asRecord, asRecords, asText } from '../../protocols/fields.js';
import type { ChatRequest, FormatContext, NotedMessage, RequestFormat } from './format.js';
import { langChainMessages, missingResults } from './langgraph-messages.js';
import { langGraphResume } from './langgraph-resume.js';

/** Where a run goes, and what it starts from. With neither `messages` nor `command` the graph goes on where it stood. */
interface Plan {
  threadId: string;
  messages?: Props[];
  command?: Props;
  checkpointId?: string;
}

const NOT_FOUND = 404;

/** `url` works out the plan, and the other methods need it too. */
const plans = new WeakMap<FormatContext, Plan>();

const threadsUrl = ({ api }: FormatContext): string => `${api.replace(/\/+$/, '')}/threads`;
const threadUrl = (context: FormatContext, id: string): string => `${threadsUrl(context)}/${encodeURIComponent(id)}`;

/** Set on an answer once the server has accepted a run for it. */
const threadIdOf = (message?: NotedMessage): string => asText(message?.memory?.threadId);

/** An answer has a run for each request. A proxy may drop the header that names one, but not the stream's first event. */
function runIdsOf(message?: NotedMessage): string[] {
  const { runId } = asRecord(asRecord(message?.metadata).langgraph);
  return [...new Set([message?.memory?.runIds, runId].flat().map(asText).filter(Boolean))];
}

function runUrl(context: FormatContext): string | undefined {
  const answer = context.messages.at(-1);
  const runId = runIdsOf(answer).at(-1);
  return runId && `${threadUrl(context, threadIdOf(answer))}/runs/${encodeURIComponent(runId)}`;
}

/** The last checkpoint with that `metadata`, if any. It gives `undefined` where the server has lost the thread. */
async function latestStates(context: FormatContext, threadId: string, metadata?: Props): Promise<Props[] | undefined> {
  try {
    return asRecords(
      await context.fetchJson(`${threadUrl(context, threadId)}/history`, { body: { limit: 1, metadata } }),
    );
  } catch (error) {
    if (error instanceof OutkitError && error.status === NOT_FOUND) return undefined;
    throw error;
  }
}

/** The messages that follow the answer at `index`, as the request has them. */
function messagesAfter(index: number, { messages }: ChatRequest, context: FormatContext): Props[] {
  const later = new Set(context.messages.slice(index + 1).map(({ id }) => id));
  return langChainMessages(messages.filter(({ id }) => later.has(id)));
}

async function planNewThread(request: ChatRequest, context: FormatContext): Promise<Plan> {
  const url = threadsUrl(context);
  const threadId = asText(asRecord(await context.fetchJson(url, { body: {} })).thread_id);
  if (threadId) return { threadId, messages: langChainMessages(request.messages) };
  throw new OutkitError('protocol', `${url} gave no thread. Check that "api" is the base URL of a LangGraph server.`);
}

/** Goes on with an answer: with the reader's answers, from a failure or a breakpoint, or with the page's results. */
async function planContinuation(threadId: string, request: ChatRequest, context: FormatContext): Promise<Plan> {
  const resume = langGraphResume(context.interrupts);
  if (resume !== undefined) return { threadId, command: { resume } };
  const [state] = (await latestStates(context, threadId)) ?? [];
  if (!state) return planNewThread(request, context);
  if (Array.isArray(state.next) && state.next.length) return { threadId };
  return { threadId, messages: missingResults(state, request.messages) };
}

/** Forks the thread at the last checkpoint that these messages led to, which leaves out whatever else it holds. */
async function planFork(request: ChatRequest, context: FormatContext): Promise<Plan> {
  for (const [index, message] of [...context.messages.entries()].reverse()) {
    const threadId = threadIdOf(message);
    for (const runId of threadId ? runIdsOf(message).reverse() : []) {
      const states = await latestStates(context, threadId, { run_id: runId });
      if (!states) return planNewThread(request, context);
      const state = states.find(({ metadata }) => asRecord(metadata).run_id === runId);
      if (!state) continue;
      const messages = [...missingResults(state, request.messages), ...messagesAfter(index, request, context)];
      return { threadId, messages, checkpointId: asText(asRecord(state.checkpoint).checkpoint_id) };
    }
  }
  return planNewThread(request, context);
}

/** Whether the thread is sure to end just as the answer before this question does, with no call left open. */
function isInStep({ trigger }: ChatRequest, { messages, interrupts }: FormatContext): boolean {
  const previous = messages.at(-3);
  if (!previous || previous.status || !threadIdOf(previous) || interrupts.length) return false;
  const last = previous.parts.findLast((part) => part.type === 'text' || isToolPart(part));
  const endsOnOpenCall = !!last && isToolPart(last) && !last.resultProviderMetadata;
  return trigger === 'submit-message' && !endsOnOpenCall && messages.every(({ versions }) => !versions);
}

async function planOf(request: ChatRequest, context: FormatContext): Promise<Plan> {
  const { messages } = context;
  const ownThreadId = threadIdOf(messages.at(-1));
  if (ownThreadId) return planContinuation(ownThreadId, request, context);
  if (!isInStep(request, context)) return planFork(request, context);
  return { threadId: threadIdOf(messages.at(-3)), messages: messagesAfter(messages.length - 3, request, context) };
}

export const langGraphFormat: RequestFormat = {
  async url(request, context) {
    const plan = await planOf(request, context);
    plans.set(context, plan);
    return `${threadUrl(context, plan.threadId)}/runs/stream`;
  },

  body(_request, context) {
    const { messages, command, checkpointId } = plans.get(context) ?? {};
    const { agent, body, resume } = context;
    return {
      assistant_id: agent || 'agent',
      stream_mode: ['messages-tuple', 'updates'],
      stream_subgraphs: true,
      // A run outlives its connection unless it is told not to, and the thread's next run would wait behind it.
      ...(resume ? { on_disconnect: 'continue', stream_resumable: true } : { on_disconnect: 'cancel' }),
      ...body,
      input: messages && { ...asRecord(body.input), messages },
      command,
      checkpoint: checkpointId ? { checkpoint_id: checkpointId } : undefined,
    };
  },

  onResponse(response, context) {
    const [, runId] = /\/runs\/([^/?]+)/.exec(response.headers.get('content-location') ?? '') ?? [];
    const earlier = runIdsOf(context.messages.at(-1));
    context.remember({ threadId: plans.get(context)?.threadId, runIds: runId ? [...earlier, runId] : earlier });
  },

  async stop(context) {
    const url = runUrl(context);
    if (url) await context.fetchJson(`${url}/cancel?wait=true`, { method: 'POST' });
  },

  rejoin(context) {
    const url = runUrl(context);
    return url ? { url: `${url}/stream`, headers: { 'last-event-id': '-1' } } : undefined;
  },
};
