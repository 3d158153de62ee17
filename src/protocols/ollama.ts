// Ollama's `/api/chat` and `/api/generate`.
import { asRecord, asRecords, asText, emitUsage, reasonOf } from './fields.js';
import type { Protocol } from './protocol.js';

export const ollamaProtocol: Protocol = {
  name: 'ollama',
  detect: ({ json }) => typeof json.done === 'boolean' && ('message' in json || 'response' in json),

  createReader(emit) {
    let calls = 0;
    return ({ json: event }) => {
      const message = asRecord(event.message);
      emit({ type: 'reasoning', text: asText(message.thinking ?? event.thinking) });
      emit({ type: 'text', text: asText(message.content ?? event.response) });
      for (const call of asRecords(message.tool_calls)) {
        const { name, arguments: input } = asRecord(call.function);
        calls++;
        emit({
          type: 'tool',
          id: asText(call.id) || `call-${calls}`,
          name: asText(name),
          input,
          state: 'input-available',
        });
      }
      if (event.done !== true) return;
      const reason = reasonOf(event.done_reason) ?? 'stop';
      emitUsage(emit, event);
      emit({ type: 'finish', reason: reason === 'stop' && calls ? 'tool-calls' : reason });
      emit({ type: 'end' });
    };
  },
};
