import { unlessAborted } from './abort.js';

/**
 * A stream's chunks, for `for await`, which not every runtime offers on a stream itself. It throws as soon as
 * `signal` aborts. However the loop ends, the stream is cancelled, without waiting for its source to agree.
 */
export async function* readChunks<Chunk>(stream: ReadableStream<Chunk>, signal?: AbortSignal): AsyncGenerator<Chunk> {
  const reader = stream.getReader();
  try {
    while (true) {
      const { done, value } = await (signal ? unlessAborted(reader.read(), signal) : reader.read());
      if (done) return;
      yield value;
    }
  } finally {
    // Cancelling a stream that has failed rejects with the error that the loop has already thrown.
    reader.cancel().catch(() => {});
  }
}
