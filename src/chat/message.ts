// A message is the AI SDK's `UIMessage`, with a few fields of our own that no request carries.
import type { DesignTokens, Props } from '../core/types.js';
import { isRecord } from '../core/values.js';
import { asRecord } from '../protocols/fields.js';
import type { FinishReason } from '../protocols/parts.js';

/** `text`, `reasoning`, `file`, `tool-NAME`, `dynamic-tool`, `source-url`, `data-NAME`, `step-start` and so on. */
export interface MessagePart extends Props {
  type: string;
}

export interface ChatFile {
  /** Usually a `data:` URL. */
  url: string;
  mediaType: string;
  filename?: string;
}

export interface ChatMessage {
  id: string;
  role: 'user' | 'assistant' | 'system';
  parts: MessagePart[];
  metadata?: unknown;
  /** Set on an answer that is not complete. */
  status?: 'streaming' | 'stopped' | 'failed';
  /** Why it failed. `status` is that of an HTTP error. */
  error?: { kind: string; message: string; status?: number };
  finishReason?: FinishReason;
  /** How many parts an unfinished answer had before its last request. */
  continuesAt?: number;
  design?: DesignTokens;
  feedback?: 'up' | 'down';
  /** The other ways in which the conversation went on from here, and this one's place among them all. */
  versions?: { index: number; others: ChatMessage[][] };
}

/** `crypto.randomUUID` is missing from pages served over plain HTTP. */
export const createId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => byte.toString(16).padStart(2, '0')).join('');

/** A copy as JSON data, which shares nothing with `value` and may be taken of a framework's proxy. */
export const plainCopy = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value;

export function userMessage(text: string, files: readonly ChatFile[] = []): ChatMessage {
  const parts: MessagePart[] = files.map(({ url, mediaType, filename }) => ({
    type: 'file',
    url,
    mediaType,
    filename,
  }));
  return { id: createId(), role: 'user', parts: text ? [...parts, { type: 'text', text }] : parts };
}

export function textOfMessage({ parts }: ChatMessage): string {
  return parts
    .map((part) => (part.type === 'text' ? String(part.text ?? '') : part.type === 'step-start' ? '\n\n' : ''))
    .join('')
    .trim();
}

/** What we note on a source's part, in the one field that the AI SDK leaves open. */
export const ownMetadataOf = (part: MessagePart): Props => asRecord(asRecord(part.providerMetadata).outkit);

/** The server ended this answer on purpose, even if a tool's result is the last thing in it. */
export const isFinal = ({ metadata }: ChatMessage): boolean => asRecord(asRecord(metadata).outkit).final === true;

export const filesOf = ({ parts }: ChatMessage): ChatFile[] =>
  parts.filter(({ type }) => type === 'file') as unknown as ChatFile[];

/** A chat stored in format version 1 may name an HTTP error's status only in its message. */
function withStatus(error: NonNullable<ChatMessage['error']>): ChatMessage['error'] {
  const named = error.kind === 'http' && /^HTTP (\d+)/.exec(error.message);
  return named ? { status: Number(named[1]), ...error } : error;
}

function readMessage(value: unknown, index: number): ChatMessage {
  const { content, ...message } = isRecord(value) ? value : ({} as Props);
  const parts = message.parts ?? (typeof content === 'string' ? [{ type: 'text', text: content }] : undefined);
  const hasParts = Array.isArray(parts) && parts.every((part) => isRecord(part) && typeof part.type === 'string');
  if (!hasParts || !/^(user|assistant|system)$/.test(String(message.role))) {
    throw new TypeError(
      `Message ${index} needs a role (user, assistant or system), and "parts" or a "content" string.`,
    );
  }
  const read = { ...message, id: String(message.id ?? createId()), parts } as ChatMessage;
  if (read.error) read.error = withStatus(read.error);
  if (!read.versions) return read;
  const { index: place, others } = read.versions;
  if (!Array.isArray(others) || !(place >= 0 && place <= others.length) || others.some((other) => !other?.length)) {
    throw new TypeError(`Message ${index} has invalid "versions".`);
  }
  return { ...read, versions: { index: place, others: others.map(readMessages) } };
}

/** Checks messages from outside. `{ role, content }` is taken too. Throws a TypeError that names the fault. */
export function readMessages(value: unknown): ChatMessage[] {
  if (!Array.isArray(value)) throw new TypeError('Messages must be a list.');
  return value.map(readMessage);
}
