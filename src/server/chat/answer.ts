import type { UIMessageChunk } from 'ai';
import { abortAfter, unlessAborted } from '../http/abort.js';
import type { Send } from '../http/event-stream.js';
import type { Report } from '../http/handler.js';
import { STEP_LIMIT, type ModelCall } from './model-call.js';
import { DEFAULT_TIMEOUT, type ChatFinish, type ChatHandlerOptions } from './options.js';

type Ending = Pick<ChatFinish, 'outcome' | 'finishReason' | 'usage' | 'text'>;

interface Generation {
  call: ModelCall;
  /** Aborting it is Stop. */
  controller: AbortController;
  messageId: string;
  report: Report;
}

/** What the `finish` chunk adds to the message. */
interface Metadata {
  usage: Ending['usage'];
  /** The answer ends here on purpose, so a chat does not offer to continue it. */
  outkit?: { final: true };
}

const MASKED = 'Something went wrong on the server. Try again.';

async function chunksOf(generation: Generation, metadata: Metadata): Promise<ReadableStream<UIMessageChunk>> {
  const { usage } = metadata;
  const result = await generation.call(generation.controller.signal, () => (metadata.outkit = { final: true }));
  return result.toUIMessageStream({
    sendStart: false,
    sendSources: true,
    // This masks what a tool throws too, which the SDK would otherwise pass on.
    onError(error) {
      if (!generation.controller.signal.aborted) generation.report(error);
      return MASKED;
    },
    messageMetadata({ part }) {
      if (part.type === 'finish') return metadata;
      if (part.type !== 'finish-step') return;
      for (const key of ['inputTokens', 'outputTokens', 'totalTokens'] as const) usage[key] += part.usage[key] ?? 0;
    },
  });
}

/** Sends one answer as UI message chunks. However it ends, the last chunks say so, and the model is left idle. */
export async function sendAnswer(generation: Generation, options: ChatHandlerOptions, send: Send): Promise<Ending> {
  const { controller, messageId, report } = generation;
  const { signal } = controller;
  const { timeout = DEFAULT_TIMEOUT } = options;
  const ending: Ending = { outcome: 'completed', text: '', usage: { inputTokens: 0, outputTokens: 0, totalTokens: 0 } };
  const metadata: Metadata = { usage: ending.usage };
  const clearTimer = abortAfter(controller, timeout, 'The answer');
  let reader: ReadableStreamDefaultReader<UIMessageChunk> | undefined;

  send({ type: 'start', messageId });
  try {
    signal.throwIfAborted();
    reader = (await unlessAborted(chunksOf(generation, metadata), signal)).getReader();
    for (let chunk: UIMessageChunk | undefined; (chunk = (await unlessAborted(reader.read(), signal)).value);) {
      if (chunk.type === 'abort' && chunk.reason?.endsWith(STEP_LIMIT)) {
        chunk = { type: 'finish', finishReason: 'tool-calls', messageMetadata: metadata };
      }
      // The SDK aborts by itself only at a timeout in its own settings.
      if (chunk.type === 'abort') throw new Error(chunk.reason ?? 'The AI SDK aborted the answer.');
      if (chunk.type === 'text-delta') ending.text += chunk.delta;
      if (chunk.type === 'error') ending.outcome = 'failed';
      if (chunk.type === 'finish') ending.finishReason = chunk.finishReason;
      send(chunk);
    }
  } catch (error) {
    const isTimeout = signal.reason?.name === 'TimeoutError';
    ending.outcome = signal.aborted && !isTimeout ? 'stopped' : 'failed';
    if (ending.outcome === 'stopped') send({ type: 'abort' });
    else {
      report(isTimeout ? signal.reason : error);
      send({ type: 'error', errorText: isTimeout ? `${signal.reason.message} Try again.` : MASKED });
    }
    controller.abort();
  } finally {
    clearTimer();
    reader?.cancel().catch(() => {});
  }
  return ending;
}
