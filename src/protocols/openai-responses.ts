// The OpenAI Responses API. Items are keyed by their place, because some servers change their ids.
import { providerError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import { asRecord, asRecords, asText, embeddedFile, emitUsage, reasonOf } from './fields.js';
import type { Protocol } from './protocol.js';

export const openAiResponsesProtocol: Protocol = {
  name: 'openai-responses',
  detect: ({ json }) => asText(json.type).startsWith('response.') || json.object === 'response',

  createReader(emit) {
    const callIds = new Map<unknown, string>();
    /** Items whose content has been read, so that a later copy of the whole is not read again. */
    const read = new Set<unknown>();
    let ending: 'stop' | 'tool-calls' | 'refusal' = 'stop';

    function readAnnotation({ url, title, filename }: Props): void {
      emit({ type: 'source', url: asText(url), title: asText(title) || asText(filename) });
    }

    function readCall(index: unknown, item: Props, isDone: boolean): void {
      const kind = asText(item.type).slice(0, -'_call'.length);
      const id = callIds.get(index) ?? (asText(item.call_id ?? item.id) || `call-${index}`);
      callIds.set(index, id);
      const call = { type: 'tool', id, name: asText(item.name) || kind } as const;
      const isHosted = !item.call_id && kind !== 'function';
      if (!isHosted) ending = 'tool-calls';
      if (!isDone) return emit({ ...call, state: 'input-streaming', providerExecuted: isHosted || undefined });
      const input = item.action ?? item.input ?? item.code ?? item.queries;
      emit({ ...call, state: 'input-available', input, inputDelta: read.has(index) ? '' : asText(item.arguments) });
      if (!isHosted) return;
      const output = item.output ?? item.outputs ?? item.results;
      const failed = item.error || item.status === 'failed';
      const outcome = failed ? { error: providerError(item.error).message } : { output };
      emit({ ...call, state: failed ? 'output-error' : 'output-available', providerExecuted: true, ...outcome });
      if (kind === 'image_generation' && item.result) {
        emit(embeddedFile(`image/${asText(item.output_format) || 'png'}`, item.result));
      }
    }

    function readItem(index: unknown, item: Props, isDone: boolean): void {
      if (asText(item.type).endsWith('_call')) readCall(index, item, isDone);
      else if (!isDone) emit(item.type === 'reasoning' ? { type: 'reasoning', text: '\n\n' } : { type: 'break' });
      else if (!read.has(index)) {
        for (const { text, refusal, annotations } of asRecords(item.summary).concat(asRecords(item.content))) {
          if (refusal) ending = 'refusal';
          if (item.type === 'reasoning') emit({ type: 'reasoning', text: `\n\n${asText(text)}` });
          else emit({ type: 'text', text: asText(text ?? refusal) });
          asRecords(annotations).forEach(readAnnotation);
        }
      }
      if (isDone) read.add(index);
    }

    function finish(response: Props): void {
      if (response.error || response.status === 'failed') throw providerError(response.error);
      if (!read.size) asRecords(response.output).forEach((item, index) => readItem(index, item, true));
      emitUsage(emit, response.usage);
      emit({ type: 'finish', reason: reasonOf(asRecord(response.incomplete_details).reason) ?? ending });
      emit({ type: 'end' });
    }

    return ({ json: event }) => {
      if (event.object === 'response') return finish(event);
      const { output_index: index } = event;
      const type = asText(event.type).replace('response.', '');
      const text = asText(event.delta);
      if (text) read.add(index);
      switch (type) {
        case 'created':
          callIds.clear();
          read.clear();
          ending = 'stop';
          return emit({ type: 'step' });
        case 'output_item.added':
        case 'output_item.done':
          return readItem(index, asRecord(event.item), type === 'output_item.done');
        case 'refusal.delta':
          ending = 'refusal';
          return emit({ type: 'text', text });
        case 'output_text.delta':
          return emit({ type: 'text', text });
        case 'reasoning_summary_part.added':
          return emit({ type: 'reasoning', text: '\n\n' });
        case 'reasoning_summary_text.delta':
        case 'reasoning_text.delta':
          return emit({ type: 'reasoning', text });
        case 'function_call_arguments.delta':
        case 'mcp_call_arguments.delta':
          return emit({ type: 'tool', id: callIds.get(index) ?? `call-${index}`, inputDelta: text });
        case 'output_text.annotation.added':
          return readAnnotation(asRecord(event.annotation));
        case 'completed':
        case 'incomplete':
          return finish(asRecord(event.response));
        case 'failed':
          throw providerError(asRecord(event.response).error);
      }
    };
  },
};
