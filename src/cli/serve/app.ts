import { Refusal, requireMethod } from '../../server/http/refusal.js';
import { guarded } from '../../server/http/handler.js';
import { createCompletionsHandler, createEnhanceHandler, loopbackOnly, type Handler } from '../../server/index.js';
import { chatPageOf } from '../base/page.js';
import type { ModelSettings } from './settings.js';

const SCRIPT_PATH = '/outkit.global.js';
const CHAT = { api: '/api/chat', format: 'openai', threads: '', 'storage-key': 'outkit-serve' };

/** Prints an error and its causes on one line. */
function log(error: unknown): void {
  const messages = [];
  for (let cause = error; cause instanceof Error; cause = cause.cause) messages.push(cause.message);
  console.error(`outkit: ${messages.filter(Boolean).join(' ') || String(error)}`);
}

function staticFile(type: string, content: string): Handler {
  return guarded({}, async (request) => {
    requireMethod(request, 'GET', 'HEAD');
    return new Response(content, {
      headers: { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-cache' },
    });
  });
}

/** The backend of `<outkit-chat format="openai">`, for pages on this machine only. */
export function createChatEndpoint(settings: ModelSettings): Handler {
  return loopbackOnly(createCompletionsHandler({ ...settings, onError: log }));
}

/** All that `outkit serve` answers. `kit` is the text of the classic script. */
export function createApp(settings: ModelSettings, kit: string): Handler {
  const enhance = loopbackOnly(createEnhanceHandler({ model: settings, onError: log }));
  const routes = new Map<string, Handler>([
    ['/', loopbackOnly(staticFile('text/html', chatPageOf(settings.model, SCRIPT_PATH, CHAT)))],
    [SCRIPT_PATH, staticFile('text/javascript', kit)],
    ['/api/chat', createChatEndpoint(settings)],
    ['/render/enhance', enhance],
    ['/components', enhance],
  ]);
  const notFound = new Refusal(404, `There is no such path. Try: ${[...routes.keys()].join(', ')}.`);
  return async (request) => routes.get(new URL(request.url).pathname)?.(request) ?? notFound.toResponse();
}
