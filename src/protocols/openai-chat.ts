// OpenAI Chat Completions and the servers that imitate it, streamed or in one piece.
import { providerError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import { isRecord } from '../core/values.js';
import { asRecord, asRecords, asText, emitUsage, reasonOf } from './fields.js';
import type { Protocol } from './protocol.js';

export const openAiChatProtocol: Protocol = {
  name: 'openai',
  detect: ({ json: { choices } }) =>
    Array.isArray(choices) &&
    choices.every((choice) => ['delta', 'message', 'index', 'finish_reason'].some((key) => key in asRecord(choice))),

  createReader(emit) {
    let idsByIndex = new Map<unknown, string>();
    let calls = 0;
    let refused = false;
    let finishedId: unknown;

    function readToolCall(call: Props): void {
      const { name, arguments: input } = asRecord(call.function);
      const known = idsByIndex.get(call.index);
      // With no index and no id, only a name tells a new call from more of the last one.
      const id = asText(call.id) || (known && (call.index !== undefined || !name) ? known : `call-${++calls}`);
      idsByIndex.set(call.index, id);
      const fragment = isRecord(input) ? JSON.stringify(input) : asText(input);
      emit({ type: 'tool', id, name: asText(name) || undefined, inputDelta: fragment });
    }

    function readMessage(message: Props): void {
      emit({ type: 'reasoning', text: asText(message.reasoning_content) || asText(message.reasoning) });
      for (const piece of asRecords(message.content)) {
        for (const { text } of asRecords(piece.thinking)) emit({ type: 'reasoning', text: asText(text) });
        emit({ type: 'text', text: asText(piece.text) });
      }
      refused ||= !!message.refusal;
      emit({ type: 'text', text: asText(message.content) + asText(message.refusal) });
      asRecords(message.tool_calls).forEach(readToolCall);
      for (const annotation of asRecords(message.annotations)) {
        const { url, title } = asRecord(annotation.url_citation);
        emit({ type: 'source', url: asText(url), title: asText(title) });
      }
      for (const image of asRecords(message.images)) {
        emit({ type: 'file', url: asText(asRecord(image.image_url).url), mediaType: 'image/*' });
      }
    }

    return ({ json: event }) => {
      const choice = asRecords(event.choices).find(({ index }) => !index) ?? {};
      // A server that runs the tools itself sends one completion after another.
      if (finishedId && event.id && event.id !== finishedId && asRecord(choice.delta).role) {
        [finishedId, idsByIndex] = [undefined, new Map()];
        emit({ type: 'step' });
      }
      if (Array.isArray(event.citations))
        event.citations.forEach((url, index) => emit({ type: 'source', url: asText(url), number: index + 1 }));
      for (const { url, title } of asRecords(event.search_results)) {
        emit({ type: 'source', url: asText(url), title: asText(title) });
      }
      readMessage(asRecord(choice.delta ?? choice.message ?? { content: choice.text }));
      emitUsage(emit, event.usage ?? asRecord(event.x_groq).usage);
      if (event.error || choice.finish_reason === 'error') throw providerError(event.error ?? choice.error);
      if (!choice.finish_reason && (choice.delta || !choice.message)) return;
      finishedId = event.id;
      emit({ type: 'finish', reason: refused ? 'refusal' : reasonOf(choice.finish_reason) });
    };
  },
};
