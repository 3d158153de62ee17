// The AI SDK's UI message stream, v5 to v7. The parts of `fullStream` that differ only in name are read too.
import { providerError, truncatedError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import { asRecord, asRecords, asText, emitUsage, reasonOf } from './fields.js';
import type { SourcePart, ToolPart } from './parts.js';
import type { Protocol } from './protocol.js';

const TYPES =
  /^((start|finish)(-step)?|abort|message-metadata|file|(text|reasoning)-(start|delta)|source-(url|document)|(tool|data)-.+)$/;

function toolNews(event: Props): Partial<ToolPart> | undefined {
  const { input, output } = event;
  switch (event.type) {
    case 'tool-input-start':
      return { state: 'input-streaming' };
    case 'tool-input-delta':
      return { inputDelta: asText(event.inputTextDelta ?? event.delta) };
    case 'tool-input-available':
    case 'tool-call':
      return { state: 'input-available', input };
    case 'tool-approval-request':
      return { state: 'approval-requested', approvalId: asText(event.approvalId) };
    case 'tool-approval-response':
      return { state: 'approval-responded', approved: event.approved === true };
    case 'tool-output-available':
    case 'tool-result':
      return { state: 'output-available', output, preliminary: event.preliminary === true };
    case 'tool-input-error':
    case 'tool-output-error':
    case 'tool-error':
      return { state: 'output-error', input, error: providerError(event.errorText ?? event.error).message };
    case 'tool-output-denied':
      return { state: 'output-denied' };
  }
}

function sourceOf({ url, title, filename }: Props): SourcePart {
  return { type: 'source', url: asText(url), title: asText(title) || asText(filename) };
}

/** A citation with a `startIndex` belongs to text that has already shown, so it gets no mark at the end. */
export const citedSources = ({ citations }: Props): SourcePart[] =>
  asRecords(citations).map(({ source, startIndex }) => ({ ...sourceOf(asRecord(source)), cited: !startIndex }));

export const aiSdkProtocol: Protocol = {
  name: 'ai-sdk',
  header: 'x-vercel-ai-ui-message-stream',
  // A server may write data parts after the model's `finish`.
  lingers: true,
  detect: ({ json }) => TYPES.test(asText(json.type)) || (json.type === 'error' && 'errorText' in json),

  createReader(emit) {
    const callsByApproval = new Map<unknown, string>();
    let textIsOpen = false;

    function readTool(event: Props, news: Partial<ToolPart>): void {
      const id = asText(event.toolCallId ?? event.id) || callsByApproval.get(event.approvalId);
      if (!id) return;
      if (news.approvalId) callsByApproval.set(news.approvalId, id);
      const [name, title] = [asText(event.toolName) || undefined, asText(event.title) || undefined];
      emit({ type: 'tool', id, name, title, providerExecuted: event.providerExecuted === true || undefined, ...news });
    }

    return ({ json: event }) => {
      const type = asText(event.type);
      const text = asText(event.delta ?? event.text);
      emitUsage(emit, event.totalUsage ?? asRecord(event.messageMetadata).usage, true);
      switch (type) {
        case 'text-delta':
          textIsOpen = true;
          return emit({ type: 'text', text });
        case 'text-end':
          textIsOpen = false;
          return citedSources(event).forEach(emit);
        case 'reasoning-start':
          return emit({ type: 'reasoning', text: '\n\n' });
        case 'reasoning-delta':
          return emit({ type: 'reasoning', text });
        case 'start-step':
          return emit({ type: 'step' });
        case 'reset-step':
          return emit({ type });
        case 'source':
        case 'source-url':
        case 'source-document':
          return emit(sourceOf(event));
        case 'file':
          return emit({
            type,
            url: asText(event.url),
            mediaType: asText(event.mediaType),
            name: asText(event.filename),
          });
        case 'error':
          throw providerError(event.errorText ?? event.error);
        case 'finish':
        case 'abort':
          // The SDK ends tidily even where its own provider was cut off.
          if (textIsOpen && /^(other|unknown)$/.test(asText(event.finishReason))) throw truncatedError();
          if (event.finishReason === 'error') throw providerError('');
          emit({ type: 'finish', reason: type === 'abort' ? 'aborted' : reasonOf(event.finishReason) });
          return emit({ type: 'end' });
      }
      const news = toolNews(event);
      if (news) readTool(event, news);
      else if (type.startsWith('data-')) {
        const id = asText(event.id) || undefined;
        emit({ type: 'data', name: type.slice(5), data: event.data, id, transient: event.transient === true });
      }
    };
  },
};
