// The OpenAI Responses API.
import { providerError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import type { FinishReason } from './events.js';
import { asRecord, asRecords, asText, emitUsage, reasonOf } from './fields.js';
import { ResponseCalls } from './openai-responses-calls.js';
import type { Protocol } from './protocol.js';

/** What a status says of a response that gives no reason of its own. */
const EARLY_ENDINGS = new Map<unknown, FinishReason>([
  ['cancelled', 'aborted'],
  ['incomplete', 'length'],
]);

export const openAiResponsesProtocol: Protocol = {
  name: 'openai-responses',
  detect: ({ json }) => asText(json.type).startsWith('response.') || json.object === 'response',

  createReader(emit) {
    let calls = new ResponseCalls(emit);
    /** The places of the items whose content has been read, so that a later copy of the whole is not read again. */
    const read = new Set<unknown>();
    let reasoningPlace = '';
    let refused = false;

    function readAnnotation({ url, title, filename }: Props): void {
      emit({ type: 'source', url: asText(url), title: asText(title) || asText(filename) });
    }

    function startItem(index: unknown, item: Props): void {
      calls.start(index, item);
      if (item.type === 'reasoning') emit({ type: 'part-start', kind: 'reasoning' });
      else if (item.type === 'message') emit({ type: 'break' });
    }

    function readContent(item: Props): void {
      for (const { text, refusal, annotations } of [...asRecords(item.summary), ...asRecords(item.content)]) {
        refused ||= !!refusal;
        if (item.type === 'reasoning') {
          emit({ type: 'part-start', kind: 'reasoning' });
          emit({ type: 'reasoning', text: asText(text) });
        } else emit({ type: 'text', text: asText(text ?? refusal) });
        asRecords(annotations).forEach(readAnnotation);
      }
    }

    function finishItem(index: unknown, item: Props): void {
      calls.finish(index, item);
      if (!read.has(index)) readContent(item);
      read.add(index);
    }

    /** Some servers announce no part of a summary, and only its index tells that the next has begun. */
    function readReasoning({ output_index: item, summary_index: summary, content_index: content, delta }: Props): void {
      const place = JSON.stringify([item, summary, content]);
      if (place !== reasoningPlace) emit({ type: 'part-start', kind: 'reasoning' });
      reasoningPlace = place;
      emit({ type: 'reasoning', text: asText(delta) });
    }

    function readOutput(items: Props[]): void {
      items.forEach((item, index) => {
        // Only text right after text needs a break. One after a call would say that the model no longer waits for it.
        if (item.type === 'message' && items[index - 1]?.type === 'message') emit({ type: 'break' });
        finishItem(index, item);
      });
    }

    function finish({ output, usage, error, status, incomplete_details: details }: Props): void {
      if (!read.size) readOutput(asRecords(output));
      emitUsage(emit, usage);
      if (error || status === 'failed') throw providerError(error);
      const ending = calls.isWaiting ? 'tool-calls' : 'stop';
      const earlyEnding = reasonOf(asRecord(details).reason) ?? EARLY_ENDINGS.get(status);
      emit({ type: 'finish', reason: earlyEnding ?? (refused ? 'refusal' : ending) });
      emit({ type: 'end' });
    }

    function readWhole(response: Props): void {
      if (response.status !== 'queued' && response.status !== 'in_progress') return finish(response);
      readOutput(asRecords(response.output));
      throw providerError(`The answer is not ready: its status is "${response.status}". Try again later.`);
    }

    return ({ json }) => {
      if (json.object === 'response') return readWhole(json);
      const { output_index: index } = json;
      const type = asText(json.type).replace('response.', '');
      const text = asText(json.delta);
      if (text) read.add(index);
      switch (type) {
        case 'created':
          calls = new ResponseCalls(emit);
          read.clear();
          refused = false;
          return emit({ type: 'step' });
        case 'output_item.added':
          return startItem(index, asRecord(json.item));
        case 'output_item.done':
          return finishItem(index, asRecord(json.item));
        case 'refusal.delta':
          refused = true;
          return emit({ type: 'text', text });
        case 'output_text.delta':
        case 'audio.transcript.delta':
          return emit({ type: 'text', text });
        case 'reasoning_summary_part.added':
          return emit({ type: 'part-start', kind: 'reasoning' });
        case 'reasoning_summary_text.delta':
        case 'reasoning_text.delta':
          return readReasoning(json);
        case 'function_call_arguments.delta':
        case 'mcp_call_arguments.delta':
          return calls.writeArguments(index, text);
        case 'output_text.annotation.added':
          return readAnnotation(asRecord(json.annotation));
        case 'completed':
        case 'incomplete':
        case 'failed':
          return finish({ ...asRecord(json.response), status: type });
      }
    };
  },
};
