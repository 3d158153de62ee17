import type { Props } from '../../core/types.js';
import { CHAT_BODY_BYTES, readBody, readJsonObject } from '../http/body.js';
import { UNBUFFERED } from '../http/event-stream.js';
import { checkLimits, denialOf, guarded, type Handler, type HandlerOptions } from '../http/handler.js';
import { Refusal, requireMethod } from '../http/refusal.js';
import { upstreamUrl } from '../upstream.js';
import { createRedactor, secretsOf } from './secrets.js';

/** A header whose value is `undefined` is left out. */
type SecretHeaders = Headers | Record<string, string | undefined>;

/** What `createProxyHandler` takes. */
export interface ProxyHandlerOptions extends HandlerOptions {
  /** The one upstream. The caller's path and query never change it. */
  url: string | URL;
  /** Headers to add, such as the key, or a function that makes them from the request. */
  headers?: SecretHeaders | ((request: Request) => SecretHeaders | Promise<SecretHeaders>);
  /** Fields that override those of the caller's JSON, or a function that makes the whole body from it. */
  body?: Props | ((body: Props, request: Request) => unknown);
}

const REQUEST_HEADERS = ['content-type', 'accept', 'last-event-id'];
const RESPONSE_HEADERS = ['content-type', 'retry-after', 'x-vercel-ai-ui-message-stream', 'x-vercel-ai-data-stream'];
/** In an answer, a shorter value is more likely a word than a key. */
const MIN_SECRET_LENGTH = { answer: 8, error: 4 };

function pick(headers: Headers, names: readonly string[]): Record<string, string> {
  return Object.fromEntries([...headers].filter(([name]) => names.includes(name)));
}

async function secretHeadersOf({ headers = {} }: ProxyHandlerOptions, request: Request): Promise<Headers> {
  const given = typeof headers === 'function' ? await headers(request) : headers;
  if (given instanceof Headers) return given;
  const secret = new Headers();
  for (const [name, value] of Object.entries(given)) {
    try {
      if (value !== undefined) secret.set(name, value);
    } catch {
      // The platform's own message would quote the value.
      throw new TypeError(`The header "${name}" holds a character that a header cannot, such as a line break.`);
    }
  }
  return secret;
}

function upstreamHeaders(options: ProxyHandlerOptions, request: Request, secret: Headers): Record<string, string> {
  const headers = pick(request.headers, REQUEST_HEADERS);
  // An upstream that compresses would gather its output rather than stream it.
  headers['accept-encoding'] = 'identity';
  if (options.body) headers['content-type'] = 'application/json';
  return { ...headers, ...Object.fromEntries(secret) };
}

async function upstreamBody(
  { body, maxBodyBytes = CHAT_BODY_BYTES }: ProxyHandlerOptions,
  request: Request,
): Promise<BodyInit> {
  if (!body) return readBody(request, maxBodyBytes);
  const sent = await readJsonObject(request, maxBodyBytes);
  return JSON.stringify(typeof body === 'function' ? await body(sent, request) : { ...sent, ...body });
}

/** Stands in for a response that the caller must not see: a redirect, or a 401 or 403, which often quotes the key. */
function refusalFor({ status, type }: Response): Refusal | undefined {
  if (status === 401 || status === 403) return new Refusal(status, "The upstream refused the server's API key.");
  if (type === 'opaqueredirect' || (status >= 300 && status < 400)) {
    return new Refusal(502, 'The upstream answered with a redirect. Give the server its final URL.');
  }
}

/** The upstream's response with only the headers that a reader needs, and with no secret in it. */
function redacted(upstream: Response, secret: Headers, url: URL): Response {
  const secrets = secretsOf(secret, url, upstream.ok ? MIN_SECRET_LENGTH.answer : MIN_SECRET_LENGTH.error);
  const passed = Object.entries(pick(upstream.headers, RESPONSE_HEADERS)).filter(
    ([, value]) => !secrets.some((text) => value.includes(text)),
  );
  return new Response(upstream.body?.pipeThrough(createRedactor(secrets)), {
    status: upstream.status,
    headers: { ...Object.fromEntries(passed), ...UNBUFFERED, 'x-content-type-options': 'nosniff' },
  });
}

/** Forwards a POST to one upstream with secret headers added, and streams its answer back. */
export function createProxyHandler(options: ProxyHandlerOptions): Handler {
  const url = upstreamUrl(options.url);
  checkLimits(options, 'maxBodyBytes');

  return guarded(options, async (request, report) => {
    requireMethod(request, 'POST');
    const denial = await denialOf(options, request);
    if (denial) return denial;

    const body = await upstreamBody(options, request);
    const secret = await secretHeadersOf(options, request);
    const headers = upstreamHeaders(options, request, secret);
    const { signal } = request;
    // Following a redirect would carry the secrets to another host.
    const upstream = await fetch(url, { method: 'POST', headers, body, signal, redirect: 'manual' }).catch((cause) => {
      if (!signal.aborted) report(new Error(`${url.origin} could not be reached.`, { cause }));
      throw new Refusal(502, 'The upstream could not be reached. Check its URL, and that it is running.');
    });

    const refusal = refusalFor(upstream);
    if (!upstream.ok) report(new Error(`${url.origin} answered with HTTP ${upstream.status}.`));
    if (refusal) {
      await upstream.body?.cancel();
      throw refusal;
    }
    return redacted(upstream, secret, url);
  });
}
