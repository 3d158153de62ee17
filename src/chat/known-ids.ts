import { isTextPart, isToolPart, type UIMessagePart } from '../message/parts.js';
import { asRecord, asText } from '../protocols/fields.js';
import type { ReaderContext } from '../protocols/protocol.js';
import type { ConversationMessage } from './message.js';

function idsOf(part: UIMessagePart): unknown[] {
  const itemIds = (metadata?: object): unknown[] => Object.values(metadata ?? {}).map((each) => asRecord(each).itemId);
  if (isTextPart(part)) return itemIds(part.providerMetadata);
  if (!isToolPart(part)) return [];
  return [part.toolCallId, ...itemIds(part.callProviderMetadata), ...itemIds(part.resultProviderMetadata)];
}

/** What the conversation already holds, for a protocol whose server sends it again. */
export function knownIdsOf(earlier: readonly ConversationMessage[], answer: ConversationMessage): ReaderContext {
  const earlierParts = earlier.flatMap(({ parts }) => parts);
  const closedCallIds = new Set(earlierParts.filter(isToolPart).map(({ toolCallId }) => toolCallId));
  for (const { toolCallId } of answer.parts.filter(isToolPart)) closedCallIds.delete(toolCallId);
  return { knownIds: new Set([...earlierParts, ...answer.parts].flatMap(idsOf).map(asText)), closedCallIds };
}
