// What a conversation asks for, before a request format gives it a backend's shape.
import type { ChatRequest } from './formats/format.js';
import type { ConversationMessage } from './message.js';

const PAYLOAD_TOO_LARGE = 413;

/** Without the conversation's own notes, answers that failed before they said anything, and files that the server refused as too large. */
export function historyOf(messages: readonly ConversationMessage[]): ChatRequest['messages'] {
  return messages.flatMap(({ id, role, parts, metadata }, index) => {
    const wasTooLarge = messages[index + 1]?.error?.status === PAYLOAD_TOO_LARGE;
    const kept = wasTooLarge ? parts.filter(({ type }) => type !== 'file') : parts;
    return kept.some(({ type }) => type !== 'step-start') ? [{ id, role, parts: kept, metadata }] : [];
  });
}
