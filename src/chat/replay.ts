// From a stored message back to blocks.
import { Answer, type AnswerPart } from '../message/answer.js';
import type { ContentBlock } from '../core/types.js';
import type { EnhanceOptions } from '../enhance/enhancer.js';
import { asText } from '../protocols/fields.js';
import { ownMetadataOf, type ChatMessage, type MessagePart } from './message.js';
import { callOf, isToolPart } from './tool-parts.js';

function answerPartOf(part: MessagePart): AnswerPart | undefined {
  const { type } = part;
  if (type === 'text') return { type, text: asText(part.text) };
  if (type === 'reasoning') return { type, text: `\n\n${asText(part.text)}` };
  if (type === 'step-start') return { type: 'step' };
  if (type === 'file')
    return { type, url: asText(part.url), mediaType: asText(part.mediaType), name: asText(part.filename) };
  if (isToolPart(part)) return { type: 'tool', ...callOf(part) };
  if (type.startsWith('data-'))
    return { type: 'data', name: type.slice(5), data: part.data, id: asText(part.id) || undefined };
  if (!type.startsWith('source-')) return;
  const { cited, number } = ownMetadataOf(part);
  return {
    type: 'source',
    url: asText(part.url),
    title: asText(part.title ?? part.filename),
    cited: cited === true,
    number: Number(number),
  };
}

/** Writes what a message already holds into `answer`, without reporting its data to the page again. */
export function replayInto(answer: Answer, parts: readonly MessagePart[]): void {
  for (const part of parts.map(answerPartOf)) if (part) answer.write(part);
  answer.unreported.length = 0;
}

export function blocksOfMessage(message: ChatMessage, options: EnhanceOptions = {}): ContentBlock[] {
  const answer = new Answer(options, { onDesign() {}, reachedEnd: () => !message.status || !!message.continuesAt });
  try {
    replayInto(answer, message.parts);
  } catch {
    // Text that was over a limit when it came shows as far as it did then.
  }
  answer.write({ type: 'finish', reason: message.finishReason });
  answer.end();
  return answer.blocks();
}
