// Outkit's own stream. The core reads it; this only tells it from the others.
import { readOutkitPayload } from '../core/outkit-protocol.js';
import { componentOf } from '../core/wire.js';
import type { Protocol } from './protocol.js';

const BLOCK_JSON = /^\s*(\[\s*)?\{\s*"(c|component|blocks|design)"\s*:/;

export const outkitProtocol: Protocol = {
  name: 'outkit',
  detect: ({ data, json }) =>
    json.type === 'meta' || !!componentOf(json) || Array.isArray(json.blocks) || BLOCK_JSON.test(data),

  // The body may close after any JSON: the reader of that JSON knows whether a value is still open.
  createReader:
    (emit) =>
    ({ data }) => {
      if (readOutkitPayload(data, emit)) emit({ type: 'finish' });
    },
};
