import { networkError, OutkitError } from '../core/errors.js';
import type { Input } from '../core/input.js';
import { forwardAbort } from './abort.js';
import { inputOfAnyResponse } from './response.js';

/** A timer set for longer than this fires at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** One HTTP connection as a stream's input. It ends when `signal` aborts, or after `idleTimeout` ms of silence. */
export async function* connect(
  send: (signal: AbortSignal) => Promise<Response>,
  idleTimeout: number,
  signal: AbortSignal,
): AsyncGenerator<Input> {
  signal.throwIfAborted();
  const connection = new AbortController();
  const unlink = forwardAbort(signal, connection);
  let timer: ReturnType<typeof setTimeout> | undefined;

  function timeOut(): void {
    const message = `The server sent nothing for ${idleTimeout / 1000} seconds. Try again.`;
    connection.abort(new OutkitError('timeout', message));
  }

  function restartTimer(): void {
    clearTimeout(timer);
    if (idleTimeout > 0 && idleTimeout <= MAX_TIMER_MS) timer = setTimeout(timeOut, idleTimeout);
  }

  try {
    restartTimer();
    const response = await send(connection.signal);
    restartTimer();
    for await (const input of inputOfAnyResponse(response, connection.signal)) {
      restartTimer();
      yield input;
    }
  } catch (error) {
    if (connection.signal.aborted) throw connection.signal.reason;
    throw error instanceof OutkitError ? error : networkError(error);
  } finally {
    clearTimeout(timer);
    unlink();
  }
}
