import type { Input } from '../core/input.js';
import { inputOfResponse, readErrorBody } from '../core/response.js';
import { refusalError } from './server-sentence.js';

/** As the core's `inputOfResponse`, but it knows many more shapes of error than the core has room for. */
export async function* inputOfAnyResponse(response: Response, signal: AbortSignal): AsyncGenerator<Input> {
  if (response.status >= 400) throw refusalError(response.status, await readErrorBody(response, signal));
  yield* inputOfResponse(response, signal);
}
