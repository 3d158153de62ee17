import { catalogPrompt } from '../../blocks/index.js';
import type { Props } from '../../core/types.js';
import { asRecord, asText } from '../../protocols/fields.js';
import { historyOf } from '../chat/history.js';
import { guarded, type Handler, type HandlerOptions } from '../http/handler.js';
import { Refusal } from '../http/refusal.js';
import { endpointOf, type CompletionsSettings } from '../upstream.js';
import { createProxyHandler } from './handler.js';

/** What `createCompletionsHandler` takes. */
export interface CompletionsHandlerOptions extends HandlerOptions, Partial<CompletionsSettings> {
  /** Your instructions, which go before the description of the blocks in the system prompt. */
  system?: string;
}

/** A file must come inline: given a URL, the upstream would fetch whatever the caller names. */
function partOf(part: unknown, path: string): Props {
  const { type, text, image_url: image, file } = asRecord(part);
  const { url } = asRecord(image);
  const { filename, file_data: data } = asRecord(file);
  if (type === 'text' && typeof text === 'string') return { type, text };
  if (type === 'image_url' && asText(url).startsWith('data:')) return { type, image_url: { url } };
  if (type === 'file' && asText(data).startsWith('data:')) {
    return { type, file: { filename: asText(filename), file_data: data } };
  }
  throw new Refusal(422, `"${path}" must be text, or an image or a file as a data: URL.`);
}

function messagesOf(body: Props): Props[] {
  return historyOf(body).map(({ role, content }, index) => {
    const path = `messages[${index}].content`;
    if (typeof content === 'string') return { role, content };
    if (Array.isArray(content)) return { role, content: content.map((part, at) => partOf(part, `${path}[${at}]`)) };
    throw new Refusal(422, `"${path}" must be text or a list of parts. On <outkit-chat>, set format="openai".`);
  });
}

/**
 * Serves `<outkit-chat format="openai">` from an OpenAI-compatible server, without the AI SDK. A missing
 * setting fails each request rather than this call, because a build often runs without its environment.
 */
export function createCompletionsHandler(options: CompletionsHandlerOptions): Handler {
  const { baseUrl, model, apiKey, system } = options;
  if (!baseUrl || !model) {
    return guarded(options, async () => {
      throw new Refusal(503, `The server has no ${baseUrl ? 'model' : 'base URL'} set. Check its environment.`);
    });
  }
  return createProxyHandler({
    ...options,
    ...endpointOf({ baseUrl, model, apiKey }),
    body(sent: Props) {
      const content = [system, catalogPrompt()].filter(Boolean).join('\n\n');
      return { model, stream: true, messages: [{ role: 'system', content }, ...messagesOf(sent)] };
    },
  });
}
