// Ollama's `/api/chat` and `/api/generate`.
import { isRecord } from '../core/values.js';
import { asRecord, asRecords, asText, emitUsage, reasonOf } from './fields.js';
import type { Protocol } from './protocol.js';

export const ollamaProtocol: Protocol = {
  name: 'ollama',
  detect: ({ json }) => typeof json.done === 'boolean' && (isRecord(json.message) || typeof json.response === 'string'),

  createReader(emit) {
    let calls = 0;
    return ({ json }) => {
      const message = asRecord(json.message);
      emit({ type: 'reasoning', text: asText(message.thinking ?? json.thinking) });
      emit({ type: 'text', text: asText(message.content ?? json.response) });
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
      if (json.done !== true) return;
      const reason = reasonOf(json.done_reason) ?? 'stop';
      emitUsage(emit, json);
      emit({ type: 'finish', reason: reason === 'stop' && calls ? 'tool-calls' : reason });
      emit({ type: 'end' });
    };
  },
};
