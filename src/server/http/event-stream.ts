/** Keeps proxies and compression middleware from holding a stream back. */
export const UNBUFFERED = { 'cache-control': 'no-cache, no-transform', 'x-accel-buffering': 'no' };

const KEEP_ALIVE_MS = 15_000;

export type Send = (event: object) => void;

/** The SSE frames of what `produce` sends, then `[DONE]`. `onCancel` tells it that the reader has left. */
export function framesOf(produce: (send: Send) => Promise<void>, onCancel: () => void): ReadableStream<string> {
  let isCancelled = false;
  return new ReadableStream({
    start(controller) {
      const write = (data: string): void => {
        if (!isCancelled) controller.enqueue(`data: ${data}\n\n`);
      };
      produce((event) => write(JSON.stringify(event))).then(
        () => {
          write('[DONE]');
          if (!isCancelled) controller.close();
        },
        (error) => controller.error(error),
      );
    },
    cancel() {
      isCancelled = true;
      onCancel();
    },
  });
}

/** Sends SSE frames. During a long silence it sends comments, so that no proxy closes the connection as idle. */
export function eventStreamResponse(frames: ReadableStream<string>, headers?: Record<string, string>): Response {
  const reader = frames.getReader();
  const encoder = new TextEncoder();
  let keepAlive: ReturnType<typeof setInterval> | undefined;
  let isCancelled = false;
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      keepAlive = setInterval(() => controller.enqueue(encoder.encode(':\n\n')), KEEP_ALIVE_MS);
      const { done, value } = await reader.read().finally(() => clearInterval(keepAlive));
      if (isCancelled) return;
      if (done) controller.close();
      else controller.enqueue(encoder.encode(value));
    },
    cancel(reason) {
      isCancelled = true;
      clearInterval(keepAlive);
      return reader.cancel(reason);
    },
  };
  // With no high-water mark, `pull` is called only while the reader waits, so no timer is left for an unread response.
  return new Response(new ReadableStream(source, { highWaterMark: 0 }), {
    headers: { 'content-type': 'text/event-stream; charset=utf-8', ...UNBUFFERED, ...headers },
  });
}
