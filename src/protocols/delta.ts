// Delta SSE: `{ text, delta }`, where `text` is everything so far and `delta` the new part.
import { asText, emitUsage, reasonOf } from './fields.js';
import type { Protocol } from './protocol.js';

export const deltaProtocol: Protocol = {
  name: 'delta',
  detect: ({ json }) => typeof json.delta === 'string',

  createReader(emit) {
    let length = 0;
    return ({ json }) => {
      const text = typeof json.delta === 'string' ? json.delta : asText(json.text).slice(length);
      length += text.length;
      emit({ type: 'text', text });
      emitUsage(emit, json.usage);
      if (json.finishReason) emit({ type: 'finish', reason: reasonOf(json.finishReason) });
    };
  },
};
