import { toMarkdown } from '../blocks/index.js';
import { filesOf, textOfMessage } from '../chat/message.js';
import { endingOf } from '../message/message.js';
import { Projection } from '../message/projection/projection.js';
import type { CheckedThread } from './thread.js';

export interface SpeakerNames {
  user: string;
  assistant: string;
}

/** A title or a file's name, which must not act as markdown. */
const escaped = (text: string): string => text.replace(/[\\`*_[\]<>#$&~|]/g, '\\$&').replace(/\s+/g, ' ');

/** The messages that show, each under its speaker's name. A user's attachment is named, not included. */
export function threadToMarkdown({ title, messages }: CheckedThread, names: SpeakerNames): string {
  const sections = messages.flatMap((message) => {
    if (message.role === 'system') return [];
    const heading = `## ${escaped(names[message.role])}`;
    if (message.role === 'assistant') {
      return [heading, toMarkdown(new Projection().blocksOf(message.parts, endingOf(message)))];
    }
    const files = filesOf(message).map(({ filename, mediaType }) => `- ${escaped(filename ?? mediaType)}`);
    return [heading, textOfMessage(message), files.join('\n')];
  });
  return `${[`# ${escaped(title)}`, ...sections]
    .map((text) => text.trimEnd())
    .filter(Boolean)
    .join('\n\n')}\n`;
}

/** All that the thread holds, in the form that a store takes. */
export function threadToJson({ id, title, updatedAt, messages }: CheckedThread): string {
  return `${JSON.stringify({ id, title, updatedAt, messages }, undefined, 2)}\n`;
}
