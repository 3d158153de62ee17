// The AI SDK's UI message stream, v5 to v7. The parts of `fullStream` that differ only in name are read too.
import { providerError, truncatedError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import type { EmitEvent, SourceEvent, ToolEvent } from './events.js';
import {
  asRecord,
  asRecords,
  asText,
  checkedReasonOf,
  embeddedFile,
  emitUsage,
  optionalFlag,
  optionalRecord,
  optionalText,
} from './fields.js';
import type { Protocol } from './protocol.js';

const OPENING_TYPES =
  /^((start|finish)(-step)?|abort|message-metadata|file|(text|reasoning)-(start|delta)|source-(url|document)|(tool|data)-.+)$/;

/** What a payload of the given type changes in its tool call. */
function toolChangeOf(json: Props): Partial<ToolEvent> | undefined {
  const { input, output, reason } = json;
  switch (json.type) {
    case 'tool-input-start':
      return { state: 'input-streaming' };
    case 'tool-input-delta':
      return { inputDelta: asText(json.inputTextDelta ?? json.delta) };
    case 'tool-input-available':
    case 'tool-call':
      return { state: 'input-available', input };
    case 'tool-approval-request': {
      const { signature, approvalDescriptor: descriptor, inputSchemaInput, isAutomatic } = json;
      const approvalDetails = { signature, descriptor, inputSchemaInput, isAutomatic, requestReason: reason };
      return { state: 'approval-requested', approvalId: asText(json.approvalId), approvalDetails };
    }
    case 'tool-approval-response':
      return { state: 'approval-responded', approved: json.approved === true, approvalDetails: { reason } };
    case 'tool-output-available':
    case 'tool-result':
      return { state: 'output-available', output, preliminary: json.preliminary === true };
    case 'tool-input-error':
    case 'tool-output-error':
    case 'tool-error':
      return { state: 'output-error', input, error: providerError(json.errorText ?? json.error).message };
    case 'tool-output-denied':
      return { state: 'output-denied' };
    default:
      return undefined;
  }
}

function sourceOf(json: Props): SourceEvent {
  return {
    type: 'source',
    id: optionalText(json.sourceId ?? json.id),
    url: asText(json.url),
    title: asText(json.title),
    filename: optionalText(json.filename),
    mediaType: optionalText(json.mediaType),
    providerMetadata: optionalRecord(json.providerMetadata),
  };
}

/** A UI stream gives a file's address, and `fullStream` its content. */
function fileOf(json: Props): { url: string; mediaType: string } {
  if (!json.file) return { url: asText(json.url), mediaType: asText(json.mediaType) };
  const file = asRecord(json.file);
  const { url, mediaType } = embeddedFile(file.mediaType, file.base64 ?? file.base64Data);
  return { url, mediaType };
}

function createReader(emit: EmitEvent): ReturnType<Protocol['createReader']> {
  /** The answer to an approval request names the request, and not its call. */
  const callIdOfApproval = new Map<unknown, string>();
  let isTextOpen = false;

  function readTool(json: Props, change: Partial<ToolEvent>): void {
    const id =
      asText(json.toolCallId ?? asRecord(json.toolCall).toolCallId ?? json.id) || callIdOfApproval.get(json.approvalId);
    if (!id) return;
    if (change.approvalId) callIdOfApproval.set(change.approvalId, id);
    emit({
      type: 'tool',
      id,
      name: optionalText(json.toolName),
      title: optionalText(json.title),
      dynamic: optionalFlag(json.dynamic),
      providerExecuted: optionalFlag(json.providerExecuted),
      providerMetadata: optionalRecord(json.providerMetadata),
      toolMetadata: optionalRecord(json.toolMetadata),
      ...change,
    });
  }

  function finish({ type, finishReason }: Props): void {
    // The SDK ends tidily even where its own provider was cut off.
    if (isTextOpen && (finishReason === 'other' || finishReason === 'unknown')) throw truncatedError();
    emit({ type: 'finish', reason: type === 'abort' ? 'aborted' : checkedReasonOf(finishReason) });
    emit({ type: 'end' });
  }

  return ({ json }) => {
    const type = asText(json.type);
    const kind = type.startsWith('reasoning') ? 'reasoning' : 'text';
    const id = optionalText(json.id);
    const providerMetadata = optionalRecord(json.providerMetadata);
    if (json.messageMetadata != null) emit({ type: 'message', metadata: json.messageMetadata });
    emitUsage(emit, json.totalUsage ?? asRecord(json.messageMetadata).usage, 'answer');
    if (type === 'text-delta' || type === 'text-end') isTextOpen = type === 'text-delta';
    switch (type) {
      case 'start':
        return emit({ type: 'message', id: optionalText(json.messageId) });
      case 'text-start':
      case 'reasoning-start':
        return emit({ type: 'part-start', kind, id, providerMetadata });
      case 'text-delta':
      case 'reasoning-delta':
        return emit({ type: kind, id, providerMetadata, text: asText(json.delta ?? json.text) });
      case 'text-end':
      case 'reasoning-end': {
        const citations = json.citations ? asRecords(json.citations) : undefined;
        return emit({ type: 'part-end', kind, id, providerMetadata, citations });
      }
      case 'start-step':
        return emit({ type: 'step', alwaysMarked: true });
      case 'reset-step':
        return emit({ type });
      case 'source':
      case 'source-url':
      case 'source-document':
        return emit(sourceOf(json));
      case 'file':
        return emit({ type, ...fileOf(json), name: optionalText(json.filename), providerMetadata });
      case 'reasoning-file':
        return emit({ type: 'opaque', part: { type, ...fileOf(json), providerMetadata } });
      case 'custom':
      case 'steering-message':
        return emit({ type: 'opaque', part: { ...json, type } });
      case 'error':
        throw providerError(json.errorText ?? json.error);
      case 'finish':
      case 'abort':
        return finish(json);
    }
    const toolChange = toolChangeOf(json);
    if (toolChange) readTool(json, toolChange);
    else if (type.startsWith('data-')) {
      emit({ type: 'data', name: type.slice('data-'.length), data: json.data, id, transient: json.transient === true });
    }
  };
}

export const aiSdkProtocol: Protocol = {
  name: 'ai-sdk',
  header: 'x-vercel-ai-ui-message-stream',
  // A server may write data parts after the model's `finish`.
  lingers: true,
  detect: ({ json }) => OPENING_TYPES.test(asText(json.type)) || (json.type === 'error' && 'errorText' in json),
  createReader,
};
