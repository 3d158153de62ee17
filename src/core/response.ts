import { httpError } from './errors.js';
import type { Input } from './input.js';

/** An error's body is read this far. The server's sentence stands at its start. */
const MAX_ERROR_LENGTH = 65_536;

/** The chunks of a body. Aborting `signal` cancels the body, and throws the signal's reason. */
async function* chunksOf({ body }: Response, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  const reader = (body ?? new Blob().stream()).getReader();
  const cancel = (): Promise<void> => reader.cancel().catch(() => {});
  signal.addEventListener('abort', cancel);
  try {
    signal.throwIfAborted();
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) yield chunk.value;
    signal.throwIfAborted();
  } finally {
    signal.removeEventListener('abort', cancel);
    void cancel();
  }
}

export async function readErrorBody(response: Response, signal: AbortSignal): Promise<string> {
  const decoder = new TextDecoder();
  let text = '';
  try {
    for await (const bytes of chunksOf(response, signal)) {
      text += decoder.decode(bytes, { stream: true });
      if (text.length > MAX_ERROR_LENGTH) break;
    }
  } catch {
    // The status says more than the failure to read the body that goes with it.
  }
  return text;
}

/** A response as a stream's input. A status of 400 or more is thrown as an `OutkitError`. */
export async function* inputOfResponse(response: Response, signal: AbortSignal): AsyncGenerator<Input> {
  if (response.status >= 400) throw httpError(response.status, await readErrorBody(response, signal));
  let isOpen = false;
  // The body is taken before anything is yielded, so that a stream that ends at once still cancels it.
  for await (const bytes of chunksOf(response, signal)) {
    if (!isOpen) yield { kind: 'open', headers: response.headers };
    isOpen = true;
    yield { kind: 'bytes', bytes };
  }
  if (!isOpen) yield { kind: 'open', headers: response.headers };
  yield { kind: 'close' };
}
