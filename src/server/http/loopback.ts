import type { Handler } from './handler.js';
import { Refusal } from './refusal.js';

export function isLoopback(url: string): boolean {
  return URL.canParse(url) && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(url).hostname);
}

/**
 * Guards a development server that holds a key. Pages on any loopback port may call it, and get the CORS headers for
 * that. Other sites may not, even through a name of their own that resolves to this machine.
 */
export function loopbackOnly(handler: Handler): Handler {
  return async (request) => {
    const origin = request.headers.get('origin');
    if (!isLoopback(request.url) || (origin !== null && !isLoopback(origin))) {
      return new Refusal(403, 'This server answers only pages on localhost or 127.0.0.1.').toResponse();
    }
    if (!origin) return handler(request);
    const answer = request.method === 'OPTIONS' ? new Response(null, { status: 204 }) : await handler(request);
    const response = new Response(answer.body, answer);
    response.headers.set('access-control-allow-origin', origin);
    response.headers.set('access-control-allow-methods', 'GET, POST, DELETE');
    response.headers.set('access-control-allow-headers', request.headers.get('access-control-request-headers') ?? '');
    response.headers.set('access-control-expose-headers', '*');
    response.headers.append('vary', 'origin');
    return response;
  };
}
