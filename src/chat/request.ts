// What a conversation asks for, before a request format gives it a backend's shape.
import { asRecord } from '../protocols/fields.js';
import type { ChatRequest } from './formats/format.js';
import type { ConversationMessage } from './message.js';

const PAYLOAD_TOO_LARGE = 413;
const CONTENT_REFUSALS: unknown[] = [400, PAYLOAD_TOO_LARGE, 415, 422];

/** Whether an HTTP status blames what the request held, so that the same content would fail again. */
export const refusesContent = (status: unknown): boolean => CONTENT_REFUSALS.includes(status);

const saysAnything = (parts: ConversationMessage['parts']): boolean => parts.some(({ type }) => type !== 'step-start');

/** An answer that has begun shows that its question was accepted. `createChatHandler` notes a provider's refusal. */
function refusesQuestion({ error, metadata, parts }: ConversationMessage): boolean {
  if (error?.status === PAYLOAD_TOO_LARGE) return true;
  const isRefusal = refusesContent(error?.status) || !!asRecord(asRecord(metadata).outkit).refused;
  return isRefusal && !saysAnything(parts);
}

/** Without the conversation's own notes, answers that failed before they said anything, and files that the server refused. */
export function historyOf(messages: readonly ConversationMessage[]): ChatRequest['messages'] {
  return messages.flatMap(({ id, role, parts, metadata }, index) => {
    const answer = messages[index + 1];
    const kept = answer && refusesQuestion(answer) ? parts.filter(({ type }) => type !== 'file') : parts;
    return saysAnything(kept) ? [{ id, role, parts: kept, metadata }] : [];
  });
}
