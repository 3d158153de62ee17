// A conversation as AG-UI's list of messages, each under the id that its server knows it by.
import type { Props } from '../../core/types.js';
import { isToolPart, type FilePart, type ToolPart, type UIMessagePart } from '../../message/parts.js';
import { textOfParts } from '../../message/text.js';
import { hasResult, toolPropsOf } from '../../message/tool-part.js';
import { asRecord, asText } from '../../protocols/fields.js';
import type { ChatRequest } from './format.js';
import { resultTextOf } from './openai.js';

type Message = ChatRequest['messages'][0];

/** The parts of one of the agent's messages. */
interface Group {
  id: string;
  parts: UIMessagePart[];
}

const BASE64_URL = /^data:[^,]*;base64,/;

const itemIdOf = (metadata: unknown): string => asText(asRecord(asRecord(metadata).agUi).itemId);

function fileContent({ url, mediaType, filename }: FilePart): Props {
  const [type = 'document'] = /^(image|audio|video)(?=\/)/.exec(mediaType) ?? [];
  const value = url.replace(BASE64_URL, '');
  const source = { type: value === url ? 'url' : 'data', value, mimeType: mediaType };
  return { type, source, metadata: filename ? { filename } : undefined };
}

function question({ id, role, parts }: Message): Props {
  const text = textOfParts(parts);
  const files = parts.filter((part) => part.type === 'file').map(fileContent);
  if (role !== 'user' || !files.length) return { id, role, content: text };
  return { id, role, content: text ? [{ type: 'text', text }, ...files] : files };
}

/** A part with no message of its own belongs to the one before it, unless it is text after a call. */
function groupsOf({ id: answerId, parts }: Message): Group[] {
  const groups: Group[] = [];
  let group: Group | undefined;
  let hasCall = false;
  for (const part of parts) {
    if (part.type === 'step-start' && hasCall) group = undefined;
    if (part.type !== 'text' && part.type !== 'reasoning' && !isToolPart(part)) continue;
    const isCall = isToolPart(part);
    const id = itemIdOf(isCall ? part.callProviderMetadata : part.providerMetadata);
    if (part.type === 'reasoning') {
      groups.push({ id, parts: [part] });
      continue;
    }
    if (!group || (id ? id !== group.id : hasCall && !isCall)) {
      group = { id: id || (isCall ? part.toolCallId : `${answerId}-${groups.length}`), parts: [] };
      groups.push(group);
      hasCall = false;
    }
    group.parts.push(part);
    hasCall ||= isCall;
  }
  return groups;
}

function toolCall(call: ToolPart, encrypted: Props): Props {
  const { id, name, input } = toolPropsOf(call);
  const args = typeof input === 'string' ? input : JSON.stringify(input ?? {});
  return { id, type: 'function', function: { name, arguments: args }, encryptedValue: encrypted[id] };
}

function toolResult(call: ToolPart): Props {
  const { toolCallId, resultProviderMetadata, errorText } = call;
  const id = itemIdOf(resultProviderMetadata) || `${toolCallId}-result`;
  const content = hasResult(call) || call.approval?.approved === false ? resultTextOf(call) : 'The call has no result.';
  return { id, role: 'tool', toolCallId, content, error: errorText || undefined };
}

function answer(message: Message, awaitsResult: (call: ToolPart) => boolean): Props[] {
  // A model may need its reasoning back, in the form that only its provider can read.
  const encrypted: Props = { __proto__: null, ...asRecord(asRecord(asRecord(message.metadata).agUi).encrypted) };
  return groupsOf(message).flatMap(({ id, parts }) => {
    const encryptedValue = encrypted[id];
    const [first] = parts;
    if (first?.type === 'reasoning') {
      return encryptedValue ? [{ id, role: 'reasoning', content: first.text, encryptedValue }] : [];
    }
    const calls = parts.filter(isToolPart);
    const toolCalls = calls.length ? calls.map((call) => toolCall(call, encrypted)) : undefined;
    const results = calls.filter((call) => !awaitsResult(call)).map(toolResult);
    return [{ id, role: 'assistant', content: textOfParts(parts) || undefined, toolCalls, encryptedValue }, ...results];
  });
}

/** Every call gets a result, as models demand, except those for which `awaitsResult` holds. */
export function agUiMessages(messages: readonly Message[], awaitsResult: (call: ToolPart) => boolean): Props[] {
  const all = messages.flatMap((each) => (each.role === 'assistant' ? answer(each, awaitsResult) : [question(each)]));
  // Some servers give every run's message the same id.
  const seen = new Set<unknown>();
  return all.map((message, index) => {
    const id = seen.has(message.id) ? `${asText(message.id)}-${index}` : message.id;
    seen.add(id);
    return { ...message, id };
  });
}
