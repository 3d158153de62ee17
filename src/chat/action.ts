// An action in an A2UI surface as the user's turn. An `obscured` value goes into the request, and into nothing that is kept.
import type { ActionContent, ActionReply } from '../blocks/base/definition.js';
import { isRecord } from '../core/values.js';
import { isDataPart, isToolPart, withoutUndefined, type UIMessagePart } from '../message/parts.js';
import { ACTION_DATA_TYPE } from './formats/surface-action.js';
import { plainCopy, userMessage, type ConversationMessage } from './message.js';

/** What stands under these is a name. Blanking one that happens to equal a secret would only break the surface. */
const NAMING_KEYS = ['surfaceId', 'id', 'component', 'componentId', 'child', 'children', 'variant'];

type Content = Pick<ConversationMessage, 'parts' | 'metadata'>;

interface Unmasked {
  content: Content;
  /** Each text that holds a secret, and what is kept in its place. */
  masks: Map<string, string>;
  /** Parts of the answer, as they are kept. */
  keptParts: WeakMap<object, UIMessagePart>;
}

/** By a question's list of parts. Being no field of the message, it cannot be copied or stored with it. */
const unmasked = new WeakMap<object, Unmasked>();

/** The text is for backends that hand a model nothing else. */
function contentOf({ message, metadata }: ActionContent): Content {
  const parts: Content['parts'] = [
    { type: 'text', text: JSON.stringify(message) },
    { type: ACTION_DATA_TYPE, data: message },
  ];
  return plainCopy({ parts, metadata });
}

export function actionMessage({ label, content, kept, secrets }: ActionReply): ConversationMessage {
  const question = { ...userMessage('', [], label), ...contentOf(kept) };
  if (!secrets.length) return question;
  const masks = new Map(secrets.map((secret) => [secret, '']));
  masks.set(JSON.stringify(content.message), JSON.stringify(kept.message));
  unmasked.set(question.parts, { content: contentOf(content), masks, keptParts: new WeakMap() });
  return question;
}

/** A conversation for a request. Only the question that is being answered has its secrets. */
export function withSecrets(messages: readonly ConversationMessage[]): readonly ConversationMessage[] {
  const index = messages.findLastIndex(({ role }) => role === 'user');
  const question = messages[index];
  const known = question && unmasked.get(question.parts);
  return known ? messages.with(index, { ...question, ...known.content }) : messages;
}

/** An agent that was sent the data model may send it back, as a tool's input or an update. Its secrets are blanked. */
export function withoutEchoes(answer: ConversationMessage, question?: ConversationMessage): ConversationMessage {
  const known = question && unmasked.get(question.parts);
  if (!known) return answer;
  const { masks, keptParts } = known;
  const blanked = (value: unknown): unknown => {
    if (typeof value === 'string') return masks.get(value) ?? value;
    if (Array.isArray(value)) return value.map(blanked);
    return isRecord(value)
      ? Object.fromEntries(
          Object.entries(value).map(([key, each]) => [key, NAMING_KEYS.includes(key) ? each : blanked(each)]),
        )
      : value;
  };
  const blankedPart = (part: UIMessagePart): UIMessagePart => {
    if (isDataPart(part)) return { ...part, data: blanked(part.data) };
    return isToolPart(part)
      ? withoutUndefined({ ...part, input: blanked(part.input), output: blanked(part.output) })
      : part;
  };
  const parts = answer.parts.map((part) => {
    const kept = keptParts.get(part) ?? blankedPart(part);
    keptParts.set(part, kept).set(kept, kept);
    return kept;
  });
  return { ...answer, parts };
}
