// Anthropic's Messages API, streamed or in one piece.
import type { Props } from '../core/types.js';
import { asRecord, asRecords, asText, checkedReasonOf, emitUsage, optionalFlag } from './fields.js';
import type { Protocol } from './protocol.js';

/** A content block that has started and not yet stopped. */
interface OpenContent {
  callId?: string;
  /** A tool's input where it came whole, rather than in deltas. */
  input?: unknown;
  citations: Props[];
}

const pageOf = ({ title, url, content }: Props): Props => ({ title: title ?? asRecord(content).title, url });

/** An MCP server's error is text, or a list of blocks of text. */
function errorTextOf(content: unknown): string {
  const lines = asRecords(content).map(({ text }) => asText(text));
  return asText(content) || lines.join('\n').trim() || JSON.stringify(content);
}

export const anthropicProtocol: Protocol = {
  name: 'anthropic',
  detect: ({ json }) =>
    /^(message_start|content_block_(start|delta))$/.test(asText(json.type)) ||
    (json.role === 'assistant' && Array.isArray(json.content)),

  createReader(emit) {
    const open = new Map<unknown, OpenContent>();
    let stopReason: unknown;

    function readResult({ tool_use_id: id, content, is_error: isError }: Props): void {
      const error = asText(asRecord(content).error_code) || (isError ? errorTextOf(content) : '');
      // A search result carries ciphertext that only the model can read, and a fetched page its whole text or PDF.
      const pages = asRecords([content].flat()).filter(({ type }) => /^web_(search|fetch)_result$/.test(asText(type)));
      const output = pages.length ? pages.map(pageOf) : content;
      if (error) emit({ type: 'tool', id: asText(id), state: 'output-error', error });
      else emit({ type: 'tool', id: asText(id), state: 'output-available', output });
    }

    function start(block: Props): OpenContent {
      const type = asText(block.type);
      const content: OpenContent = { citations: asRecords(block.citations) };
      if (type === 'text') emit({ type, text: asText(block.text) });
      else if (type === 'thinking') {
        emit({ type: 'part-start', kind: 'reasoning' });
        emit({ type: 'reasoning', text: asText(block.thinking) });
      } else if (type.endsWith('tool_result')) readResult(block);
      else if (type.endsWith('tool_use')) {
        const id = asText(block.id);
        content.callId = id;
        content.input = block.input;
        // The other kinds, such as `server_tool_use`, run at Anthropic.
        const providerExecuted = optionalFlag(type !== 'tool_use');
        emit({ type: 'tool', id, name: asText(block.name), state: 'input-streaming', providerExecuted });
      }
      return content;
    }

    function readDelta(content: OpenContent | undefined, delta: Props): void {
      emit({ type: 'text', text: asText(delta.text) });
      emit({ type: 'reasoning', text: asText(delta.thinking) });
      if (delta.citation) content?.citations.push(asRecord(delta.citation));
      if (!delta.partial_json || !content?.callId) return;
      content.input = undefined;
      emit({ type: 'tool', id: content.callId, inputDelta: asText(delta.partial_json) });
    }

    function stop({ callId, input, citations }: OpenContent): void {
      if (callId) emit({ type: 'tool', id: callId, state: 'input-available', input });
      for (const { url, source, title, document_title: document, cited_text: quote } of citations) {
        emit({
          type: 'source',
          // A search result that the developer supplied has a `source`, which may be an address or any name.
          url: asText(url) || (/^https?:/.test(asText(source)) ? asText(source) : ''),
          title: asText(title ?? document ?? source),
          snippet: asText(quote),
          cited: true,
        });
      }
    }

    function readMessage(message: Props): void {
      emit({ type: 'step' });
      for (const block of asRecords(message.content)) stop(start(block));
      emitUsage(emit, message.usage);
      stopReason = message.stop_reason;
    }

    function finish(): void {
      emit({ type: 'finish', reason: checkedReasonOf(stopReason) });
      emit({ type: 'end' });
    }

    return ({ json }) => {
      const content = open.get(json.index);
      switch (json.type) {
        case 'message_start':
          return readMessage(asRecord(json.message));
        case 'content_block_start':
          open.set(json.index, start(asRecord(json.content_block)));
          return;
        case 'content_block_delta':
          return readDelta(content, asRecord(json.delta));
        case 'content_block_stop':
          if (content) stop(content);
          return;
        case 'message_delta':
          stopReason = asRecord(json.delta).stop_reason;
          return emitUsage(emit, json.usage);
        case 'message_stop':
          return finish();
      }
      // A reply that is not streamed is one whole message.
      if (!Array.isArray(json.content)) return;
      readMessage(json);
      finish();
    };
  },
};
