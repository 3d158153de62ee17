// Checks on the history that a browser sends, which it is free to make up.
import type { Props } from '../../core/types.js';
import { isRecord } from '../../core/values.js';
import { asRecord, asRecords } from '../../protocols/fields.js';
import { Refusal } from '../http/refusal.js';
import type { Sdk, UIMessage } from '../optional-types.js';

/** Providers copy a part's metadata over the message that they send, its role included. */
function overridesRole(part: Props): boolean {
  return Object.entries(part).some(
    ([key, metadata]) =>
      /providerMetadata$/i.test(key) && Object.values(asRecord(metadata)).some((fields) => 'role' in asRecord(fields)),
  );
}

/** The body's messages, each from the user or the assistant. */
export function historyOf({ messages }: Props): Props[] {
  if (!Array.isArray(messages) || !messages.length) {
    throw new Refusal(422, '"messages" must be a list of at least one message.');
  }
  return messages.map((message: unknown, index) => {
    if (!isRecord(message)) throw new Refusal(422, `"messages[${index}]" must be an object.`);
    if (message.role === 'system' || message.role === 'developer' || asRecords(message.parts).some(overridesRole)) {
      throw new Refusal(422, 'A system message cannot come from the client. Set "system" on the server.');
    }
    if (message.role !== 'user' && message.role !== 'assistant') {
      throw new Refusal(422, `"messages[${index}].role" must be "user" or "assistant".`);
    }
    return message;
  });
}

/** Describes the validator's first issue. The error's own message would repeat the whole history. */
function complaintOf(error: Error): string {
  const [issue] = asRecords(asRecord(error.cause).issues);
  if (!issue || !Array.isArray(issue.path)) return '"messages" is not a list of AI SDK UI messages.';
  const path = issue.path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
  return `"messages${path}" does not fit an AI SDK UI message: ${String(issue.message)}.`;
}

/** Gives a `{ role, content }` message the id and the parts of a UI message. */
function withParts({ content, ...message }: Props, index: number): Props {
  const parts = typeof content === 'string' ? [{ type: 'text', text: content }] : undefined;
  return { id: String(index), parts, ...message };
}

/** An answer that was stopped before its first part. The SDK's validator would refuse it. */
const isEmptyAnswer = ({ role, parts }: Props): boolean =>
  role === 'assistant' && Array.isArray(parts) && !parts.length;

/** The body's history as validated UI messages. */
export async function uiMessagesOf(sdk: Sdk, body: Props): Promise<UIMessage[]> {
  const messages = historyOf(body)
    .map(withParts)
    .filter((message) => !isEmptyAnswer(message));
  const result = await sdk.safeValidateUIMessages({ messages });
  if (!result.success) throw new Refusal(422, complaintOf(result.error));
  return result.data;
}
