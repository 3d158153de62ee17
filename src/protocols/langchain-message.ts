// One LangChain message, whole or a chunk, in any of the forms that Python and JavaScript write.
import type { Props } from '../core/types.js';
import { isRecord } from '../core/values.js';
import type { FileEvent, FinishReason, SourceEvent } from './events.js';
import { asRecord, asRecords, asText, embeddedFile, optionalText, reasonOf } from './fields.js';

export interface LangChainMessage {
  role: 'ai' | 'tool' | 'human' | 'other';
  id?: string;
  /** It has the form of a chunk. A finished message may keep that form. */
  isChunk: boolean;
  text: string;
  reasoning: string;
  /** Its sources and images. */
  extras: (SourceEvent | FileEvent)[];
  /** Pieces of calls, of which only the first has the id and the name. */
  callChunks: { index?: unknown; id?: string; name?: string; args: string }[];
  /** Whole calls. Beside `callChunks` they are guesses from half the input. */
  calls: { id?: string; name: string; input: unknown }[];
  /** For a tool's result. */
  result?: { callId: string; name?: string; content: unknown; isError: boolean };
  usage: Props;
  finishReason?: FinishReason;
}

const ROLES: [RegExp, LangChainMessage['role']][] = [
  [/^(ai|assistant)(Message(Chunk)?)?$/i, 'ai'],
  [/^tool(Message(Chunk)?)?$/i, 'tool'],
  [/^(human|user)(Message(Chunk)?)?$/i, 'human'],
];

/** Besides a message's own fields, a node may give a pair of role and text, and `toJSON` gives a constructor call. */
function fieldsOf(value: unknown): Props {
  if (Array.isArray(value)) return { type: value[0], content: value[1] };
  const fields = asRecord(value);
  return isRecord(fields.kwargs) ? { ...fields.kwargs, type: [fields.id].flat().at(-1) } : fields;
}

function blocksOf(content: unknown): Props[] {
  return [content].flat().map((block) => (typeof block === 'string' ? { type: 'text', text: block } : asRecord(block)));
}

function reasoningOf({ type, thinking, reasoning, summary, reasoning_content: bedrock }: Props): string {
  if (type === 'text') return '';
  const summaries = asRecords(summary).map(({ text }) => asText(text));
  return asText(thinking ?? reasoning ?? asRecord(bedrock).text) || summaries.join('');
}

function extrasOf(block: Props): (SourceEvent | FileEvent)[] {
  const { type, base64, data, mime_type: mediaType = block.mimeType, image_url: image } = block;
  if (type === 'image' && (base64 ?? data)) return [embeddedFile(mediaType, base64 ?? data)];
  const url = asText(block.url ?? asRecord(image).url ?? image);
  if (type === 'image' || type === 'image_url') return [{ type: 'file', url, mediaType: 'image/*' }];
  return [...asRecords(block.annotations), ...asRecords(block.citations)].map((cited) => ({
    type: 'source',
    url: optionalText(cited.url),
    title: optionalText(cited.title ?? cited.document_title),
    snippet: optionalText(cited.cited_text),
  }));
}

export function readLangChainMessage(value: unknown): LangChainMessage {
  const fields = fieldsOf(value);
  const type = asText(fields.role ?? fields.type);
  const role = ROLES.find(([pattern]) => pattern.test(type))?.[1] ?? 'other';
  const blocks = blocksOf(fields.content);
  const texts = blocks.filter((block) => block.type === 'text');
  const text = texts.map((block) => asText(block.text)).join('');
  const { finish_reason, stop_reason, done_reason, finishReason } = asRecord(fields.response_metadata);
  const result = {
    callId: asText(fields.tool_call_id),
    name: optionalText(fields.name),
    content: texts.length === blocks.length ? text : fields.content,
    isError: fields.status === 'error',
  };
  return {
    role,
    id: optionalText(fields.id),
    isChunk: type.endsWith('Chunk') || 'tool_call_chunks' in fields,
    text,
    reasoning: blocks.map(reasoningOf).join('') || asText(asRecord(fields.additional_kwargs).reasoning_content),
    extras: blocks.flatMap(extrasOf),
    callChunks: asRecords(fields.tool_call_chunks).map(({ index, id, name, args }) => ({
      index,
      id: optionalText(id),
      name: optionalText(name),
      args: asText(args),
    })),
    calls: asRecords(fields.tool_calls).map(({ id, name, args }) => ({
      id: optionalText(id),
      name: asText(name),
      input: args,
    })),
    result: role === 'tool' ? result : undefined,
    usage: asRecord(fields.usage_metadata),
    finishReason: reasonOf(finish_reason ?? stop_reason ?? done_reason ?? finishReason),
  };
}
