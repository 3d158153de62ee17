import type { Props } from '../core/types.js';
import { isRecord } from '../core/values.js';
import type { Ending } from '../markdown/nodes.js';
import type { Interrupt } from '../message/interrupt.js';
import { createId, endingOf, type UIMessage } from '../message/message.js';
import type { FilePart, UIMessagePart } from '../message/parts.js';
import { readPart } from '../message/read-part.js';
import { textOfParts } from '../message/text.js';
import { asRecord } from '../protocols/fields.js';

/** A part as a page may give it, before it has been checked. */
export interface MessagePart extends Props {
  type: string;
}

/** An attachment: its `url`, `mediaType` and `filename`. */
export interface ChatFile {
  /** Usually a `data:` URL. */
  url: string;
  mediaType: string;
  filename?: string;
}

/** A message, with what a conversation notes about it. No request carries those notes. */
export interface ChatMessage<Part = MessagePart> extends UIMessage<Part> {
  /** Why it failed. `status` is that of an HTTP error. */
  error?: { kind: string; message: string; status?: number };
  /** How many parts an unfinished answer had before its last request. */
  continuesAt?: number;
  /** What the request format keeps with an answer, such as the id of a server's thread. */
  memory?: Props;
  /** The interrupts that were left unanswered for this answer's sake, until its server has been told. */
  givenUp?: Interrupt[];
  /** What the reader chose, which is shown in place of the text that it stands for. */
  label?: string;
  feedback?: 'up' | 'down';
  /** What the reader ticked or submitted in an answer, by the place of each block. */
  inputs?: Props;
  /** The other ways in which the conversation went on from here, and this one's place among them all. */
  versions?: { index: number; others: ChatMessage<Part>[][] };
}

/** A message that a conversation holds. Its parts narrow by their `type`, and keep any fields that a server added. */
export type ConversationMessage = ChatMessage<UIMessagePart & Props>;

const ROLES = ['user', 'assistant', 'system'] as const;

/** A copy as JSON data, which shares nothing with `value` and may be taken of a framework's proxy. */
export const plainCopy = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

export function userMessage(text: string, files: readonly ChatFile[] = [], label?: string): ConversationMessage {
  const parts = files.map(({ url, mediaType, filename }): UIMessagePart => ({
    type: 'file',
    url,
    mediaType,
    filename,
  }));
  if (text) parts.push({ type: 'text', text });
  const message: ConversationMessage = { id: createId(), role: 'user', parts };
  return label ? { ...message, label } : message;
}

export const textOfMessage = ({ parts }: ConversationMessage): string => textOfParts(parts);

/** A user's message in the words that the reader knows it by. */
export const shownTextOf = (message: ConversationMessage): string =>
  (typeof message.label === 'string' && message.label) || textOfMessage(message);

export const filesOf = ({ parts }: UIMessage): FilePart[] => parts.filter((part) => part.type === 'file');

/** The server ended this answer on purpose, even if a tool's result is the last thing in it. */
export const isFinal = ({ metadata }: ConversationMessage): boolean =>
  asRecord(asRecord(metadata).outkit).final === true;

/** A request that was to continue an answer, and has brought nothing, leaves that answer as whole as it was. */
export function endingOfMessage(message: ConversationMessage): Ending {
  const { continuesAt, parts } = message;
  return continuesAt && continuesAt === parts.length ? 'whole' : endingOf(message);
}

/** A chat stored in format version 1 may name an HTTP error's status only in its message. */
function withStatus(error: NonNullable<ChatMessage['error']>): ChatMessage['error'] {
  const named = error.kind === 'http' ? /^HTTP (\d+)/.exec(error.message) : null;
  return named ? { status: Number(named[1]), ...error } : error;
}

function readParts({ parts, content }: Props): UIMessagePart[] | undefined {
  if (parts == null && typeof content === 'string') return [{ type: 'text', text: content }];
  const read = Array.isArray(parts) ? parts.map(readPart) : undefined;
  return read?.every((part) => part !== undefined) ? read : undefined;
}

function readVersions(value: unknown, messageIndex: number): ConversationMessage['versions'] {
  const { index, others } = asRecord(value);
  const hasForks = Array.isArray(others) && others.every((fork) => Array.isArray(fork) && fork.length > 0);
  if (!hasForks || typeof index !== 'number' || !(index >= 0 && index <= others.length)) {
    throw new TypeError(`Message ${messageIndex} has invalid "versions".`);
  }
  return { index, others: others.map(readMessages) };
}

function readMessage(value: unknown, index: number): ConversationMessage {
  const fields = isRecord(value) ? { ...value } : {};
  const role = ROLES.find((known) => known === fields.role);
  const parts = readParts(fields);
  if (!role || !parts) {
    throw new TypeError(
      `Message ${index} needs a role (user, assistant or system), and "parts" or a "content" string.`,
    );
  }
  delete fields.content;
  const message: ConversationMessage = { ...fields, id: String(fields.id ?? createId()), role, parts };
  if (message.error) message.error = withStatus(message.error);
  if (message.versions) message.versions = readVersions(message.versions, index);
  return message;
}

/** Checks messages from outside. `{ role, content }` is taken too. Throws a TypeError that names the fault. */
export function readMessages(value: unknown): ConversationMessage[] {
  if (!Array.isArray(value)) throw new TypeError('Messages must be a list.');
  return value.map(readMessage);
}
