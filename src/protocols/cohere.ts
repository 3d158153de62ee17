// Cohere's v2 Chat API, streamed or in one piece.
import { providerError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import type { EmitEvent, FinishReason } from './events.js';
import { asRecord, asRecords, asText, emitUsage, optionalFlag, optionalText, reasonOf } from './fields.js';
import type { PayloadReader } from './protocol.js';

const REASONS = new Map<unknown, FinishReason>([
  ['COMPLETE', 'stop'],
  ['TOOL_CALL', 'tool-calls'],
]);

export function createCohereReader(emit: EmitEvent): PayloadReader {
  const callIdAt = new Map<unknown, string>();
  let textLength = 0;

  function readContent({ text, thinking }: Props): void {
    emit({ type: 'reasoning', text: asText(thinking) });
    emit({ type: 'text', text: asText(text) });
    textLength += asText(text).length;
  }

  function readCall(call: Props, index: unknown): void {
    const { name, arguments: input } = asRecord(call.function);
    const id = optionalText(call.id) ?? callIdAt.get(index);
    if (!id) return;
    callIdAt.set(index, id);
    // A tool that takes no arguments is called with `null`.
    emit({ type: 'tool', id, name: optionalText(name), inputDelta: input === 'null' ? '' : asText(input) });
  }

  function endCall(index: unknown): void {
    const id = callIdAt.get(index);
    if (id) emit({ type: 'tool', id, state: 'input-available' });
  }

  function readCitation({ sources, end }: Props): void {
    // A citation may come long after its words. It is marked only where the text so far ends with them.
    const cited = optionalFlag(end === textLength);
    for (const source of asRecords(sources)) {
      const { title, url, snippet, text } = asRecord(source.document ?? source.tool_output);
      // A document may have no name but its id. A tool's output with no name is already shown as the call.
      const name = asText(title) || (source.document && !url ? asText(source.id) : '');
      emit({ type: 'source', url: asText(url), title: name, snippet: asText(snippet ?? text), cited });
    }
  }

  function finish({ finish_reason: reason, usage, error }: Props): void {
    const { tokens, billed_units: billed } = asRecord(usage);
    emitUsage(emit, tokens ?? billed);
    if (error || reason === 'ERROR' || reason === 'TIMEOUT') throw providerError(error);
    emit({ type: 'finish', reason: REASONS.get(reason) ?? reasonOf(reason) });
    emit({ type: 'end' });
  }

  function readWhole(reply: Props): void {
    const message = asRecord(reply.message);
    emit({ type: 'reasoning', text: asText(message.tool_plan) });
    asRecords(message.content).forEach(readContent);
    asRecords(message.tool_calls).forEach(readCall);
    asRecords(message.citations).forEach(readCitation);
    finish(reply);
  }

  return ({ json }) => {
    const delta = asRecord(json.delta);
    const message = asRecord(delta.message);
    switch (json.type) {
      case 'message-start':
        textLength = 0;
        return emit({ type: 'step' });
      case 'content-start':
      case 'content-delta':
        return readContent(asRecord(message.content));
      case 'tool-plan-delta':
        return emit({ type: 'reasoning', text: asText(message.tool_plan) });
      case 'tool-call-start':
      case 'tool-call-delta':
        return readCall(asRecord(message.tool_calls), json.index);
      case 'tool-call-end':
        return endCall(json.index);
      case 'citation-start':
        return readCitation(asRecord(message.citations));
      case 'message-end':
        return finish(delta);
    }
    if ('finish_reason' in json) readWhole(json);
  };
}
