// What all handlers share: their shape, their hooks, and how a failure becomes a response.
import { isRecord } from '../../core/values.js';
import { Refusal } from './refusal.js';

/** A route: a function from a `Request` to a `Response`. */
export type Handler = (request: Request) => Promise<Response>;

/**
 * Gets the request and `{ chatId }`. A truthy result lets it in, a falsy one answers 401, and a `Response` is sent as
 * it is.
 */
export type Authorize = (request: Request, about: { chatId?: string }) => unknown;

/** What every handler takes. */
export interface HandlerOptions {
  /** Decides who may call. Without it anyone may. */
  authorize?: Authorize;
  /** The largest request body, counted as it arrives; 16 MB by default, and 512 KB for `createEnhanceHandler`. */
  maxBodyBytes?: number;
  /** Gets the real error where the browser gets a masked one; `console.error` by default. */
  onError?: (error: unknown, request: Request) => unknown;
}

/** Hands an error to `onError`. It never throws. */
export type Report = (error: unknown) => void;

function reporterFor({ onError }: HandlerOptions, request: Request): Report {
  async function report(error: unknown): Promise<void> {
    try {
      if (onError) await onError(error, request);
      else console.error(error);
    } catch (hookError) {
      console.error(hookError);
    }
  }
  return report;
}

/** This avoids `instanceof`, because a framework may put its own class in place of the global one. */
function isResponse(value: unknown): value is Response {
  return isRecord(value) && 'status' in value && 'bodyUsed' in value;
}

/** The response that turns the request away, if `authorize` does. */
export async function denialOf(
  { authorize }: HandlerOptions,
  request: Request,
  chatId?: string,
): Promise<Response | undefined> {
  const verdict = authorize ? await authorize(request, { chatId }) : true;
  if (isResponse(verdict)) return verdict;
  return verdict ? undefined : new Refusal(401, 'This request is not authorized.').toResponse();
}

/** Makes a handler that never rejects: a `Refusal` is sent, and any other error is reported and masked. */
export function guarded(
  options: HandlerOptions,
  respond: (request: Request, report: Report) => Promise<Response>,
): Handler {
  return async (request) => {
    const report = reporterFor(options, request);
    try {
      return await respond(request, report);
    } catch (error) {
      if (error instanceof Refusal) return error.toResponse();
      if (!request.signal.aborted) report(error);
      return new Refusal(500, 'The server failed. Its log has the cause.').toResponse();
    }
  };
}

/** The longest delay that `setTimeout` takes. With a longer one it fires at once. */
const MAX_LIMIT = 2 ** 31 - 1;

/** Throws at a limit that could not do its job, such as `NaN` from an unset environment variable. */
export function checkLimits<Options>(options: Options, ...names: (keyof Options & string)[]): void {
  for (const name of names) {
    const limit = options[name];
    const isValid = typeof limit === 'number' && Number.isInteger(limit) && limit >= 1 && limit <= MAX_LIMIT;
    if (limit !== undefined && !isValid) {
      throw new TypeError(`"${name}" must be a whole number from 1 to ${MAX_LIMIT}, not ${String(limit)}.`);
    }
  }
}
