// The body that the AI SDK's own `useChat` posts.
import { isTextPart, isToolPart, withoutUndefined, type UIMessagePart } from '../../message/parts.js';
import type { ChatRequest, RequestFormat } from './format.js';

/** Some servers refuse a field that they do not know, and a result that has no output. */
function partForServer(part: UIMessagePart): UIMessagePart {
  if (isTextPart(part)) return withoutUndefined({ ...part, id: undefined, concurrent: undefined, format: undefined });
  return isToolPart(part) && part.state === 'output-available' ? { ...part, output: part.output ?? null } : part;
}

export function aiSdkBody(request: ChatRequest): ChatRequest {
  const messages = request.messages.map((message) => ({ ...message, parts: message.parts.map(partForServer) }));
  return { ...request, messages };
}

export const aiSdkFormat: RequestFormat = { body: (request) => ({ ...aiSdkBody(request) }) };
