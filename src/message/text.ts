// Which text parts belong together. The screen, the clipboard and the next request all follow this one rule.
import { asRecord } from '../protocols/fields.js';
import { takesPlace, type TextPart, type UIMessagePart } from './parts.js';

const ENDS_SENTENCE = /[.!?:]$/;
const STARTS_SENTENCE = /^\p{Lu}/u;

/** The id of the provider's own message that a part came from, which OpenAI's Responses API gives. */
function itemIdOf({ providerMetadata }: TextPart): unknown {
  if (!providerMetadata) return undefined;
  return Object.values(providerMetadata)
    .map((metadata) => asRecord(metadata).itemId)
    .find(Boolean);
}

/**
 * Whether `part` goes on from where `previous` stops. Providers cut one sentence into several parts, at each
 * citation, so parts join unless something shows that they were written apart.
 */
export function continuesText(previous: TextPart, part: TextPart): boolean {
  if (part.concurrent || previous.state === 'streaming' || previous.format || part.format) return false;
  const previousItem = itemIdOf(previous);
  const item = itemIdOf(part);
  if (previousItem && item) return previousItem === item;
  // Two whole parts that would run one sentence into the next, with no space between, were never one text.
  const areWholeParts = !!previous.state && !!part.state;
  return !(areWholeParts && ENDS_SENTENCE.test(previous.text.slice(-1)) && STARTS_SENTENCE.test(part.text));
}

/** Whether two versions of one part continue the same text, whatever stands before them. */
export function joinsAlike(before: TextPart, after: TextPart): boolean {
  const hasSameMarks = before.concurrent === after.concurrent && before.format === after.format;
  const hasSameItem = before.providerMetadata === after.providerMetadata || itemIdOf(before) === itemIdOf(after);
  const hasJustEnded = before.state === 'streaming' && after.state === 'done';
  return hasSameMarks && hasSameItem && (before.state === after.state || hasJustEnded);
}

/** The text of a message, with a blank line wherever its parts stand apart. */
export function textOfParts(parts: readonly UIMessagePart[]): string {
  let text = '';
  let previous: TextPart | undefined;
  for (const part of parts) {
    if (part.type !== 'text') {
      if (takesPlace(part)) previous = undefined;
    } else if (part.text) {
      text += previous && continuesText(previous, part) ? part.text : `\n\n${part.text}`;
      previous = part;
    }
  }
  return text.trim();
}
