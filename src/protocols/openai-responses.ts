// The OpenAI Responses API. Items are keyed by their place, because some servers change their ids.
import { providerError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import type { ToolEvent } from './events.js';
import { asRecord, asRecords, asText, embeddedFile, emitUsage, optionalFlag, reasonOf } from './fields.js';
import type { Protocol } from './protocol.js';

const isCall = (item: Props): boolean => asText(item.type).endsWith('_call');

export const openAiResponsesProtocol: Protocol = {
  name: 'openai-responses',
  detect: ({ json }) => asText(json.type).startsWith('response.') || json.object === 'response',

  createReader(emit) {
    const callIds = new Map<unknown, string>();
    /** Items whose content has been read, so that a later copy of the whole is not read again. */
    const read = new Set<unknown>();
    let reasoningPlace = '';
    let ending: 'stop' | 'tool-calls' | 'refusal' = 'stop';

    function readAnnotation({ url, title, filename }: Props): void {
      emit({ type: 'source', url: asText(url), title: asText(title) || asText(filename) });
    }

    function readHostedResult(id: string, item: Props): void {
      const call = { type: 'tool', id, providerExecuted: true } as const;
      const hasFailed = !!item.error || item.status === 'failed';
      if (hasFailed) emit({ ...call, state: 'output-error', error: providerError(item.error).message });
      else emit({ ...call, state: 'output-available', output: item.output ?? item.outputs ?? item.results });
      if (item.type === 'image_generation_call' && item.result) {
        emit(embeddedFile(`image/${asText(item.output_format) || 'png'}`, item.result));
      }
    }

    /** Gives the fields that every event of the call in `item` has. */
    function callOf(index: unknown, item: Props): ToolEvent {
      const kind = asText(item.type).slice(0, -'_call'.length);
      const id = callIds.get(index) ?? (asText(item.call_id ?? item.id) || `call-${index}`);
      callIds.set(index, id);
      // A call that the client is to answer has a `call_id` to answer it by. OpenAI runs the others itself.
      const providerExecuted = optionalFlag(!item.call_id && kind !== 'function');
      if (!providerExecuted) ending = 'tool-calls';
      return { type: 'tool', id, name: asText(item.name) || kind, providerExecuted };
    }

    function startItem(index: unknown, item: Props): void {
      if (isCall(item)) emit({ ...callOf(index, item), state: 'input-streaming' });
      else if (item.type === 'reasoning') emit({ type: 'part-start', kind: 'reasoning' });
      else emit({ type: 'break' });
    }

    function readContent(item: Props): void {
      for (const { text, refusal, annotations } of [...asRecords(item.summary), ...asRecords(item.content)]) {
        if (refusal) ending = 'refusal';
        if (item.type === 'reasoning') {
          emit({ type: 'part-start', kind: 'reasoning' });
          emit({ type: 'reasoning', text: asText(text) });
        } else emit({ type: 'text', text: asText(text ?? refusal) });
        asRecords(annotations).forEach(readAnnotation);
      }
    }

    function finishItem(index: unknown, item: Props): void {
      if (isCall(item)) {
        const call = callOf(index, item);
        const input = item.action ?? item.input ?? item.code ?? item.queries;
        emit({ ...call, state: 'input-available', input, inputDelta: read.has(index) ? '' : asText(item.arguments) });
        if (call.providerExecuted) readHostedResult(call.id, item);
      } else if (!read.has(index)) readContent(item);
      read.add(index);
    }

    /** Some servers announce no part of a summary, and only its index tells that the next has begun. */
    function readReasoning({ output_index: item, summary_index: summary, content_index: content, delta }: Props): void {
      const place = JSON.stringify([item, summary, content]);
      if (place !== reasoningPlace) emit({ type: 'part-start', kind: 'reasoning' });
      reasoningPlace = place;
      emit({ type: 'reasoning', text: asText(delta) });
    }

    function finish(response: Props): void {
      if (response.error || response.status === 'failed') throw providerError(response.error);
      if (!read.size) asRecords(response.output).forEach((item, index) => finishItem(index, item));
      emitUsage(emit, response.usage);
      emit({ type: 'finish', reason: reasonOf(asRecord(response.incomplete_details).reason) ?? ending });
      emit({ type: 'end' });
    }

    return ({ json }) => {
      if (json.object === 'response') return finish(json);
      const { output_index: index } = json;
      const type = asText(json.type).replace('response.', '');
      const text = asText(json.delta);
      if (text) read.add(index);
      switch (type) {
        case 'created':
          callIds.clear();
          read.clear();
          ending = 'stop';
          return emit({ type: 'step' });
        case 'output_item.added':
          return startItem(index, asRecord(json.item));
        case 'output_item.done':
          return finishItem(index, asRecord(json.item));
        case 'refusal.delta':
          ending = 'refusal';
          return emit({ type: 'text', text });
        case 'output_text.delta':
          return emit({ type: 'text', text });
        case 'reasoning_summary_part.added':
          return emit({ type: 'part-start', kind: 'reasoning' });
        case 'reasoning_summary_text.delta':
        case 'reasoning_text.delta':
          return readReasoning(json);
        case 'function_call_arguments.delta':
        case 'mcp_call_arguments.delta':
          return emit({ type: 'tool', id: callIds.get(index) ?? `call-${index}`, inputDelta: text });
        case 'output_text.annotation.added':
          return readAnnotation(asRecord(json.annotation));
        case 'completed':
        case 'incomplete':
          return finish(asRecord(json.response));
        case 'failed':
          throw providerError(asRecord(json.response).error);
      }
    };
  },
};
