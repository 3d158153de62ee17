// What the reader does in an answer, as the conversation's next move.
import { definitionOf } from '../../src/blocks/registry.js';
import type { Conversation } from '../../src/chat/conversation.js';
import type { OutkitInteractionEvent, Props } from '../../src/core/types.js';
import { asText } from '../../src/data/as-type.js';
import type { ResolvedStrings } from '../base/strings.js';

function replyToApp(conversation: Conversation, action: string, { text, callId }: Props): void {
  if (action === 'message') conversation.sendNext(asText(text));
  if (action === 'update-context') conversation.outbox.setContext(asText(callId), asText(text));
}

export function reply(
  conversation: Conversation,
  { component, action, data }: OutkitInteractionEvent,
  strings: ResolvedStrings,
): void {
  if (component === 'mcp-app') return replyToApp(conversation, action, data);
  const move = definitionOf(component)?.replyTo?.({ action, data }, strings);
  if (move?.type === 'approval') void conversation.decide(move.toolCallId, move.approved);
  if (move?.type === 'answer') void conversation.answer(move.interruptId, move.answer);
  if (move?.type === 'action') void conversation.act(move);
  if (move?.type === 'message') void conversation.send(move.text, [], move.label);
}
