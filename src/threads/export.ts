import { toMarkdown } from '../blocks/index.js';
import { actionOf } from '../chat/formats/surface-action.js';
import { filesOf, shownTextOf, textOfMessage } from '../chat/message.js';
import { SurfaceJoiner } from '../chat/surfaces.js';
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
  const blocks = messages.map((message) =>
    message.role === 'assistant' ? new Projection().blocksOf(message.parts, endingOf(message)) : [],
  );
  const surfaces = new SurfaceJoiner();
  const sections = messages.flatMap((message, index) => {
    if (message.role === 'system') return [];
    const heading = `## ${escaped(names[message.role])}`;
    if (message.role === 'assistant') {
      return [heading, toMarkdown(surfaces.join(messages, index, (at) => blocks[at] ?? []))];
    }
    const files = filesOf(message).map(({ filename, mediaType }) => `- ${escaped(filename ?? mediaType)}`);
    return [heading, actionOf([message]) ? shownTextOf(message) : textOfMessage(message), files.join('\n')];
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
