// Streams and iterables as a stream's input.
import { messageOf, networkError, OutkitError } from '../core/errors.js';
import { payloadInput, type Input } from '../core/input.js';
import { isRecord } from '../core/values.js';
import { untilAborted } from './abort.js';
import { inputOfAnyResponse } from './response.js';

type Chunk = string | object;

/** Answer text or a raw stream as strings or bytes, or events as objects. */
export type StreamSource = ReadableStream<Chunk> | AsyncIterable<Chunk>;

interface ChunkReader {
  read(): Promise<{ done?: boolean; value?: Chunk }>;
  cancel(): Promise<unknown>;
}

/** Safari's streams are not iterable, so they are read through their reader. */
export function readerOf(source: StreamSource): ChunkReader {
  if ('getReader' in source) return source.getReader();
  const iterator = source[Symbol.asyncIterator]();
  return { read: () => iterator.next(), cancel: async () => iterator.return?.() };
}

/** An SDK throws its provider's errors, and `fetch` throws a `TypeError` when the connection fails. */
function rethrow(cause: unknown): never {
  const { name, status }: { name?: unknown; status?: unknown } = Object(cause);
  if (cause instanceof OutkitError || name === 'AbortError') throw cause;
  if (name === 'TypeError') throw networkError(cause);
  const message = (cause instanceof Error ? cause.message : messageOf(cause)) || 'The stream failed. Try again.';
  throw new OutkitError('provider', message, typeof status === 'number' ? status : undefined, { cause });
}

/** Keeps what `JSON.stringify` would lose of an SDK's objects: an error's message, and a file whose content is a getter. */
function toPlainData(key: string, value: unknown): unknown {
  if (value instanceof Error) return { message: value.message };
  if (key !== 'file' || !isRecord(value) || !('base64' in value) || Object.hasOwn(value, 'base64')) return value;
  return { mediaType: value.mediaType, base64: value.base64 };
}

/** An event as the text of a payload. */
export const payloadOf = (event: Chunk): string =>
  typeof event === 'string' ? event : JSON.stringify(event, toPlainData);

function inputOfChunk(chunk: Chunk): Input {
  if (typeof chunk === 'string') return { kind: 'body', text: chunk };
  return chunk instanceof Uint8Array ? { kind: 'bytes', bytes: chunk } : payloadInput(payloadOf(chunk));
}

/** Aborting `signal` ends a pending read at once, even where the source is stuck. */
export async function* inputOfChunks(reader: ChunkReader, signal: AbortSignal): AsyncGenerator<Input> {
  const read = (): ReturnType<ChunkReader['read']> => untilAborted(reader.read(), signal).catch(rethrow);
  try {
    let chunk = await read();
    // Bytes are an HTTP body whose headers are lost. Strings may be a model's own text.
    yield { kind: 'open', headers: chunk.value instanceof Uint8Array ? new Headers() : undefined };
    for (; !chunk.done; chunk = await read()) if (chunk.value) yield inputOfChunk(chunk.value);
  } finally {
    reader.cancel().catch(() => {});
  }
}

/** What a page's own request function may give. */
export type Reply = Response | StreamSource;

/** The reply of `request` as input. The wait for it can be stopped, and its failure is the stream's like any other. */
export async function* inputOfReply(request: () => Reply | Promise<Reply>, signal: AbortSignal): AsyncGenerator<Input> {
  const pending = (async () => request())();
  const reply = await untilAborted(pending, signal).catch((cause) => {
    // A reply that comes after the stop would else hold its connection open.
    pending.then((late) => (late instanceof Response ? late.body : readerOf(late))?.cancel()).catch(() => {});
    return rethrow(cause);
  });
  yield* reply instanceof Response ? inputOfAnyResponse(reply, signal) : inputOfChunks(readerOf(reply), signal);
}
