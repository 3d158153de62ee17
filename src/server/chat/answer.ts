import type { UIMessageChunk } from 'ai';
import { refusesContent } from '../../chat/request.js';
import { asRecord } from '../../protocols/fields.js';
import { abortAfter, unlessAborted } from '../http/abort.js';
import { readChunks } from '../http/chunks.js';
import type { Send } from '../http/event-stream.js';
import type { Report } from '../http/handler.js';
import { STEP_LIMIT, type ModelCall } from './model-call.js';
import { DEFAULT_TIMEOUT, type ChatFinish, type ChatHandlerOptions } from './options.js';
import { ToolFailure } from './tool-failures.js';

type Ending = Pick<ChatFinish, 'outcome' | 'finishReason' | 'usage' | 'text'>;

interface Generation {
  call: ModelCall;
  /** Aborting it stops the answer. */
  controller: AbortController;
  messageId: string;
  report: Report;
}

/** What the `finish` chunk adds to the message. */
interface Metadata {
  usage: Ending['usage'];
  outkit?: {
    /** The answer ends here on purpose, so a chat does not offer to continue it. */
    final?: true;
    /** The provider refused what the request held, so a chat leaves the question's files out of later ones. */
    refused?: true;
  };
}

const MASKED_ERROR = 'Something went wrong on the server. Try again.';

/** The provider, or its package, would refuse the same content again. */
function isRefusal(error: unknown): boolean {
  const { name, statusCode } = asRecord(error);
  return name === 'AI_UnsupportedFunctionalityError' || refusesContent(statusCode);
}

/** Calls the model. It fills in `metadata` as the steps finish. */
async function startStream(generation: Generation, metadata: Metadata): Promise<ReadableStream<UIMessageChunk>> {
  const { usage } = metadata;
  const result = await generation.call(generation.controller.signal, () => {
    metadata.outkit = { final: true };
  });
  return result.toUIMessageStream({
    sendStart: false,
    sendSources: true,
    onError(error) {
      if (isRefusal(error)) metadata.outkit = { refused: true };
      const isToolFailure = error instanceof ToolFailure;
      if (!generation.controller.signal.aborted) generation.report(isToolFailure ? error.cause : error);
      return isToolFailure ? error.message : MASKED_ERROR;
    },
    messageMetadata({ part }) {
      if (part.type === 'finish') return metadata;
      if (part.type !== 'finish-step') return;
      for (const key of ['inputTokens', 'outputTokens', 'totalTokens'] as const) usage[key] += part.usage[key] ?? 0;
    },
  });
}

/** Takes a chunk of the SDK's stream, and gives the one to send. It throws if the SDK gave up on the answer. */
function chunkToSend(chunk: UIMessageChunk, metadata: Metadata): UIMessageChunk {
  if (chunk.type !== 'abort') return chunk;
  // An agent is aborted to hold it to `maxSteps`. To the browser that is an ordinary finish.
  if (chunk.reason?.endsWith(STEP_LIMIT))
    return { type: 'finish', finishReason: 'tool-calls', messageMetadata: metadata };
  // The SDK aborts by itself only at a timeout in its own settings.
  throw new Error(chunk.reason ?? 'The AI SDK aborted the answer.');
}

/** Tells the browser why the answer broke off, and gives its outcome. */
function sendInterruption(
  { controller: { signal }, report }: Generation,
  error: unknown,
  send: Send,
): Ending['outcome'] {
  if (signal.reason?.name === 'TimeoutError') {
    report(signal.reason);
    send({ type: 'error', errorText: `${signal.reason.message} Try again.` });
    return 'failed';
  }
  if (signal.aborted) {
    send({ type: 'abort' });
    return 'stopped';
  }
  report(error);
  send({ type: 'error', errorText: MASKED_ERROR });
  return 'failed';
}

/** Sends one answer as UI message chunks. However it ends, the last chunks say so, and the model is left idle. */
export async function sendAnswer(generation: Generation, options: ChatHandlerOptions, send: Send): Promise<Ending> {
  const { controller, messageId } = generation;
  const { signal } = controller;
  const { timeout = DEFAULT_TIMEOUT } = options;
  const ending: Ending = { outcome: 'completed', text: '', usage: { inputTokens: 0, outputTokens: 0, totalTokens: 0 } };
  const metadata: Metadata = { usage: ending.usage };
  const clearTimer = abortAfter(controller, timeout, 'The answer');

  send({ type: 'start', messageId });
  try {
    signal.throwIfAborted();
    const stream = await unlessAborted(startStream(generation, metadata), signal);
    for await (const sdkChunk of readChunks(stream, signal)) {
      const chunk = chunkToSend(sdkChunk, metadata);
      if (chunk.type === 'text-delta') ending.text += chunk.delta;
      if (chunk.type === 'error') {
        ending.outcome = 'failed';
        if (metadata.outkit?.refused) send({ type: 'message-metadata', messageMetadata: { outkit: metadata.outkit } });
      }
      if (chunk.type === 'finish') ending.finishReason = chunk.finishReason;
      send(chunk);
    }
  } catch (error) {
    ending.outcome = sendInterruption(generation, error, send);
    controller.abort();
  } finally {
    clearTimer();
  }
  return ending;
}
