import { pace } from '../pace.ts';
import { replyTo } from '../server/sample-stream.ts';

/** Stands in for `fetch` of `/api/stream` where there is no server, with the same bytes, pace and faults. */
export const fetchInPage: typeof fetch = async (url, init) => {
  const request = new Request(url, init);
  const { status, headers, frames, framesPerSecond, ending } = replyTo({
    query: new URL(request.url).searchParams,
    body: request.method === 'POST' ? await request.text() : undefined,
    lastEventId: request.headers.get('last-event-id'),
  });
  const texts = pace(frames, framesPerSecond);
  const body = new ReadableStream<string>({
    async pull(output) {
      const { done, value } = await texts.next();
      if (!done) output.enqueue(value);
      else if (ending === 'close') output.close();
      else if (ending === 'drop') output.error(new TypeError('The connection was dropped.'));
    },
  });
  return new Response(body.pipeThrough(new TextEncoderStream(), { signal: init?.signal ?? undefined }), {
    status,
    headers,
  });
};
