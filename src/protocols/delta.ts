// Delta SSE: `{ text, delta }`, where `text` is everything so far and `delta` the new part.
import { copyFrom } from '../core/values.js';
import { reportedError } from '../transport/server-sentence.js';
import { asText, emitUsage, reasonOf } from './fields.js';
import { isEnd, isFailure, kindOf } from './json-shapes/kinds.js';
import type { Protocol } from './protocol.js';

export const deltaProtocol: Protocol = {
  name: 'delta',
  // Events that name their kinds are a team's own, and not all of them are text.
  detect: ({ json, name }) => typeof json.delta === 'string' && ('text' in json || kindOf(json, name) === 'unnamed'),

  createReader(emit) {
    let length = 0;
    return ({ json, name }) => {
      if (isFailure(json, name)) throw reportedError(json);
      if (kindOf(json, name) === 'aside' && typeof json.delta !== 'string') return;
      const text = typeof json.delta === 'string' ? json.delta : copyFrom(asText(json.text), length);
      length += text.length;
      emit({ type: 'text', text });
      emitUsage(emit, json.usage);
      if (json.finishReason) emit({ type: 'finish', reason: reasonOf(json.finishReason) });
      if (isEnd(json, name)) emit({ type: 'end' });
    };
  },
};
