// Amazon Bedrock's Converse, and ConverseStream once a server has written its binary events as JSON.
import { providerError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import type { EmitEvent, FinishReason } from './events.js';
import { asRecord, asRecords, asText, emitUsage, optionalFlag, reasonOf } from './fields.js';
import type { PayloadReader } from './protocol.js';

/** A content block that has not yet stopped. */
interface OpenContent {
  callId?: string;
  citations: Props[];
}

const INPUT_COUNTS = ['inputTokens', 'cacheReadInputTokens', 'cacheWriteInputTokens'];

const stopReasonOf = (reason: unknown): FinishReason | undefined =>
  reason === 'guardrail_intervened' ? 'content-filter' : reasonOf(reason);

const joinedText = (items: unknown): string =>
  asRecords(items)
    .map(({ text }) => asText(text))
    .join('');

export function createBedrockReader(emit: EmitEvent): PayloadReader {
  const open = new Map<unknown, OpenContent>();
  /** The counts may come before the stop or after it, and the stream is over once both have come. */
  const seen = new Set<'stop' | 'usage'>();

  function contentAt(index: unknown): OpenContent {
    const content = open.get(index) ?? { citations: [] };
    open.set(index, content);
    return content;
  }

  function cite({ title, source, sourceContent, location }: Props): void {
    const { url, domain } = asRecord(asRecord(location).web);
    const name = asText(title ?? domain ?? source);
    emit({ type: 'source', url: asText(url), title: name, snippet: joinedText(sourceContent), cited: true });
  }

  function startCall({ toolUseId, name, type }: Props): string {
    const id = asText(toolUseId);
    emit({ type: 'tool', id, name: asText(name), providerExecuted: optionalFlag(type === 'server_tool_use') });
    return id;
  }

  function readDelta(content: OpenContent, { text, reasoningContent, toolUse, citation }: Props): void {
    emit({ type: 'reasoning', text: asText(asRecord(reasoningContent).text) });
    emit({ type: 'text', text: asText(text) });
    if (citation) content.citations.push(asRecord(citation));
    const inputDelta = asText(asRecord(toolUse).input);
    if (content.callId && inputDelta) emit({ type: 'tool', id: content.callId, inputDelta });
  }

  function stopContent(index: unknown): void {
    const { callId, citations } = contentAt(index);
    open.delete(index);
    if (callId) emit({ type: 'tool', id: callId, state: 'input-available' });
    citations.forEach(cite);
  }

  function readUsage(usage: Props): void {
    const inputTokens = INPUT_COUNTS.reduce((sum, name) => sum + (Number(usage[name]) || 0), 0);
    emitUsage(emit, { inputTokens, outputTokens: usage.outputTokens, totalTokens: usage.totalTokens });
  }

  function readWhole({ output, usage, stopReason }: Props): void {
    for (const block of asRecords(asRecord(asRecord(output).message).content)) {
      const { content, citations } = asRecord(block.citationsContent);
      emit({ type: 'reasoning', text: asText(asRecord(asRecord(block.reasoningContent).reasoningText).text) });
      emit({ type: 'text', text: asText(block.text) + joinedText(content) });
      asRecords(citations).forEach(cite);
      const call = asRecord(block.toolUse);
      if (call.name) emit({ type: 'tool', id: startCall(call), state: 'input-available', input: call.input });
    }
    if (usage) readUsage(asRecord(usage));
    emit({ type: 'finish', reason: stopReasonOf(stopReason) });
    emit({ type: 'end' });
  }

  function readEvent(kind: string, event: Props): void {
    const { contentBlockIndex: index } = event;
    if (kind.endsWith('Exception')) throw providerError(event.message ?? kind);
    switch (kind) {
      case 'messageStart':
        seen.clear();
        return emit({ type: 'step' });
      case 'contentBlockStart': {
        const { toolUse } = asRecord(event.start);
        if (toolUse) contentAt(index).callId = startCall(asRecord(toolUse));
        return;
      }
      case 'contentBlockDelta':
        return readDelta(contentAt(index), asRecord(event.delta));
      case 'contentBlockStop':
        return stopContent(index);
      case 'messageStop':
        seen.add('stop');
        return emit({ type: 'finish', reason: stopReasonOf(event.stopReason) });
      case 'metadata':
        seen.add('usage');
        if (event.usage) readUsage(asRecord(event.usage));
    }
  }

  return ({ json, name }) => {
    if (json.output && json.stopReason) return readWhole(json);
    // The kind is the one key, which Strands agents wrap in `event`. A server may also make it the SSE event's name.
    if (name && !(name in json)) readEvent(name, json);
    for (const [kind, event] of Object.entries(asRecord(json.event ?? json))) readEvent(kind, asRecord(event));
    if (seen.size === 2) emit({ type: 'end' });
  };
}
