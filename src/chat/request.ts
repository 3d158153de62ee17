// What a conversation sends, in each format.
import type { Props } from '../core/types.js';
import { asText } from '../protocols/fields.js';
import { filesOf, textOfMessage, type ChatFile, type ChatMessage, type MessagePart } from './message.js';
import { callOf, hasResult, isToolPart } from './tool-parts.js';

/** The AI SDK's request body. */
export interface ChatRequest {
  id: string;
  messages: Pick<ChatMessage, 'id' | 'role' | 'parts' | 'metadata'>[];
  trigger: 'submit-message' | 'regenerate-message';
  /** The answer that is being continued or made again. */
  messageId?: string;
}

/** Without our own fields, answers that failed before they said anything, and files that the server refused as too large. */
export function historyOf(messages: readonly ChatMessage[]): ChatRequest['messages'] {
  return messages
    .map((message, index) =>
      messages[index + 1]?.error?.status === 413
        ? { ...message, parts: message.parts.filter(({ type }) => type !== 'file') }
        : message,
    )
    .filter(({ parts }) => parts.some(({ type }) => type !== 'step-start'))
    .map(({ id, role, parts, metadata }) => ({ id, role, parts, metadata }));
}

function decodeText(url: string): string {
  const binary = atob(url.slice(url.indexOf(',') + 1));
  return new TextDecoder().decode(Uint8Array.from(binary, (char) => char.charCodeAt(0)));
}

function openAiFile({ url, mediaType, filename }: ChatFile): Props {
  if (mediaType.startsWith('image/')) return { type: 'image_url', image_url: { url } };
  if (/^data:(text\/|application\/json)[^,]*;base64,/.test(url))
    return { type: 'text', text: `${filename ?? ''}\n\n${decodeText(url)}` };
  return { type: 'file', file: { filename, file_data: url } };
}

function openAiStep(message: ChatMessage, parts: MessagePart[], isPageTool: (name: string) => boolean): Props[] {
  const content = textOfMessage({ ...message, parts }).replace(/^<think(ing)?>[^]*?(<\/think(ing)?>\s*|$)/, '');
  const calls = parts.filter((part) => isToolPart(part) && hasResult(part) && isPageTool(callOf(part).name));
  if (!calls.length) return content ? [{ role: 'assistant', content }] : [];
  const requests = calls
    .map(callOf)
    .map(({ id, name, input }) => ({ id, type: 'function', function: { name, arguments: JSON.stringify(input) } }));
  const results = calls.map(({ toolCallId, output, errorText = 'The call was denied.' }) => ({
    role: 'tool',
    tool_call_id: toolCallId,
    content: output === undefined ? errorText : asText(output) || JSON.stringify(output),
  }));
  return [{ role: 'assistant', content, tool_calls: requests }, ...results];
}

/** `{ role, content }` messages. Only calls that the page ran are sent: a server that ran its own has no use for them. */
export function openAiMessages(messages: readonly ChatMessage[], isPageTool: (name: string) => boolean): Props[] {
  return messages.flatMap((message) => {
    const [text, files] = [textOfMessage(message), filesOf(message)];
    if (message.role !== 'assistant') {
      const content = files.length ? [...(text ? [{ type: 'text', text }] : []), ...files.map(openAiFile)] : text;
      return [{ role: message.role, content }];
    }
    const steps: MessagePart[][] = [[]];
    for (const part of message.parts) {
      if (part.type === 'step-start' && steps.at(-1)!.some(isToolPart)) steps.push([]);
      else steps.at(-1)!.push(part);
    }
    return steps.flatMap((parts) => openAiStep(message, parts, isPageTool));
  });
}
