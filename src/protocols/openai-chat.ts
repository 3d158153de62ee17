// OpenAI Chat Completions and the servers that imitate it, streamed or in one piece.
import { providerError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import { isRecord } from '../core/values.js';
import { asRecord, asRecords, asText, checkedReasonOf, emitUsage, optionalText } from './fields.js';
import type { Protocol } from './protocol.js';

/** DeepSeek wants this field back with its tool calls, and other servers refuse it. So a part notes where it came from. */
const FROM_REASONING_CONTENT = { outkit: { field: 'reasoning_content' } };

export const openAiChatProtocol: Protocol = {
  name: 'openai',
  detect: ({ json: { choices } }) =>
    Array.isArray(choices) &&
    choices.every((choice) => ['delta', 'message', 'index', 'finish_reason'].some((key) => key in asRecord(choice))),

  createReader(emit) {
    const idsByIndex = new Map<unknown, string>();
    /** The input so far of each call to a custom tool, which is free text and no JSON. */
    const customInputs = new Map<string, string>();
    let calls = 0;
    let refused = false;
    let finishedId: unknown;

    function inventId(): string {
      calls++;
      return `call-${calls}`;
    }

    function readToolCall(call: Props): void {
      const { name, arguments: input, input: customText } = asRecord(call.custom ?? call.function);
      // With no index and no id, only a name tells a new call from more of the last one.
      const mayContinue = call.index !== undefined || !name;
      const known = mayContinue ? idsByIndex.get(call.index) : undefined;
      const id = optionalText(call.id) ?? known ?? inventId();
      idsByIndex.set(call.index, id);
      const fragment = isRecord(input) ? JSON.stringify(input) : asText(input);
      // Gemini puts a thought's signature here, and refuses a history that has the call without it.
      const providerMetadata = call.extra_content ? { outkit: { extraContent: call.extra_content } } : undefined;
      if (call.custom) customInputs.set(id, (customInputs.get(id) ?? '') + asText(customText));
      const custom = customInputs.get(id);
      emit({ type: 'tool', id, name: optionalText(name), input: custom, inputDelta: fragment, providerMetadata });
    }

    function readMessage(message: Props): void {
      const content = asText(message.reasoning_content);
      if (content) emit({ type: 'reasoning', text: content, providerMetadata: FROM_REASONING_CONTENT });
      else emit({ type: 'reasoning', text: asText(message.reasoning) });
      for (const piece of asRecords(message.content)) {
        for (const { text } of asRecords(piece.thinking)) emit({ type: 'reasoning', text: asText(text) });
        emit({ type: 'text', text: asText(piece.text) });
      }
      refused ||= !!message.refusal;
      const text = asText(message.content) || asText(asRecord(message.audio).transcript);
      emit({ type: 'text', text: text + asText(message.refusal) });
      // Before there were tools, a message had at most one call.
      if (message.function_call) readToolCall({ index: 0, function: message.function_call });
      asRecords(message.tool_calls).forEach(readToolCall);
      for (const annotation of asRecords(message.annotations)) {
        const { url, title, content } = asRecord(annotation.url_citation);
        emit({ type: 'source', url: asText(url), title: asText(title), snippet: asText(content) });
      }
      for (const image of asRecords(message.images)) {
        emit({ type: 'file', url: asText(asRecord(image.image_url).url), mediaType: 'image/*' });
      }
    }

    return ({ json }) => {
      const choice = asRecords(json.choices).find(({ index }) => !index) ?? {};
      // A server that runs the tools itself sends one completion after another.
      if (finishedId && json.id && json.id !== finishedId && asRecord(choice.delta).role) {
        finishedId = undefined;
        idsByIndex.clear();
        customInputs.clear();
        emit({ type: 'step' });
      }
      // Perplexity lists its sources on every chunk, and its text cites them by their place in that list.
      if (Array.isArray(json.citations))
        json.citations.forEach((url, index) => emit({ type: 'source', url: asText(url), number: index + 1 }));
      for (const { url, title, snippet } of asRecords(json.search_results)) {
        emit({ type: 'source', url: asText(url), title: asText(title), snippet: asText(snippet) });
      }
      readMessage(asRecord(choice.delta ?? choice.message ?? { content: choice.text }));
      emitUsage(emit, json.usage ?? asRecord(json.x_groq).usage);
      if (json.error) throw providerError(json.error);
      const isWholeReply = !!choice.message && !choice.delta;
      if (!choice.finish_reason && !isWholeReply) return;
      finishedId = json.id;
      emit({ type: 'finish', reason: refused ? 'refusal' : checkedReasonOf(choice.finish_reason, choice.error) });
    };
  },
};
