// What the reader does in an answer, as the conversation's next move.
import { flatText } from '../../src/blocks/base/coerce.js';
import type { Conversation } from '../../src/chat/conversation.js';
import type { OutkitInteractionEvent } from '../../src/core/types.js';
import { asRecords, asText } from '../../src/protocols/fields.js';
import type { Strings } from '../base/strings.js';

export function reply(
  conversation: Conversation,
  { component, action, data }: OutkitInteractionEvent,
  strings: Strings,
): void {
  if (component === 'tool' && (action === 'approve' || action === 'deny')) {
    void conversation.decide(asText(data.id), action === 'approve');
  } else if (component === 'actions' && action === 'select') {
    void conversation.send(asText(data.value) || asText(data.label));
  } else if (component === 'form' && action === 'submit') {
    const lines = asRecords(data.fields).map(({ label, value }) => {
      const answer = typeof value === 'boolean' ? strings[value ? 'yes' : 'no'] : flatText(value);
      return `${asText(label)}: ${answer || '–'}`;
    });
    void conversation.send(lines.join('\n'));
  }
}
