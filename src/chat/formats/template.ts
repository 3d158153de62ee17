// Any JSON endpoint: the page writes the body, with three strings that stand for the conversation.
import { OutkitError } from '../../core/errors.js';
import { isRecord, type Props } from '../../core/values.js';
import { withoutThoughts } from '../../enhance/think-tags.js';
import type { FilePart } from '../../message/parts.js';
import { textOfParts } from '../../message/text.js';
import type { ChatRequest, RequestFormat } from './format.js';
import { textOfFile } from './text-file.js';

/** A JSON object, or its text. */
export type Template = string | Props;

type Message = ChatRequest['messages'][number];

/** Sending the same request again cannot help, so the kind is one that is not retried. */
const templateError = (message: string): OutkitError => new OutkitError('protocol', message);

function parse(template: Template): Props {
  let parsed: unknown = template;
  try {
    if (typeof template === 'string') parsed = JSON.parse(template);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    throw templateError(`The chat's template is not valid JSON (${reason}). Write it like {"message": "$message"}.`);
  }
  if (isRecord(parsed)) return parsed;
  throw templateError(`The chat's template must be a JSON object, like {"message": "$message"}.`);
}

const filesOf = ({ parts }: Message): FilePart[] => parts.filter((part) => part.type === 'file');

function contentOf(message: Message): string {
  const text = textOfParts(message.parts);
  // Models that write their thoughts as text are not meant to be shown the earlier ones.
  if (message.role === 'assistant') return withoutThoughts(text).trim();
  return [text, ...filesOf(message).map(textOfFile)].filter(Boolean).join('\n\n');
}

/** Only the template is searched. What is put into it never is, so a reader may type `$chatId`. */
function filled(template: Props, values: Map<unknown, unknown>): Props {
  const fill = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(fill);
    if (isRecord(value)) return filled(value, values);
    return values.has(value) ? values.get(value) : value;
  };
  return Object.fromEntries(Object.entries(template).map(([key, value]) => [key, fill(value)]));
}

function bodyOf(template: Template, { id, messages }: ChatRequest): Props {
  const question = messages.findLast(({ role }) => role === 'user');
  const unsendable = question && filesOf(question).find((file) => textOfFile(file) === undefined);
  if (unsendable)
    throw templateError(`This chat sends only text, so it cannot send ${unsendable.filename ?? 'a file'}.`);
  const history = messages.map((message) => ({ role: message.role, content: contentOf(message) }));
  const values = new Map<unknown, unknown>([
    ['$message', question ? contentOf(question) : ''],
    ['$messages', history.filter(({ content }) => content)],
    ['$chatId', id],
  ]);
  return filled(parse(template), values);
}

export function templateFormat(template: Template): RequestFormat {
  const text = typeof template === 'string' ? template : JSON.stringify(template);
  // A server that gets only the new message keeps the history itself, and cannot go back or on in it.
  const sendsHistory = text.includes('"$messages"');
  return { body: (request) => bodyOf(template, request), offers: { edit: sendsHistory, continue: sendsHistory } };
}
