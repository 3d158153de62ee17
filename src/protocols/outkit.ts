// Outkit's own stream. The core reads it; this only tells it from the others.
import { readOutkitEvent } from '../core/outkit-protocol.js';
import { componentOf } from '../core/wire.js';
import type { Protocol } from './protocol.js';

const BLOCK_JSON = /^\s*(\[\s*)?\{\s*"(c|component|blocks|design)"\s*:/;

export const outkitProtocol: Protocol = {
  name: 'outkit',
  detect: ({ data, json }) =>
    json.type === 'meta' || !!componentOf(json) || Array.isArray(json.blocks) || BLOCK_JSON.test(data),

  // The body may close after any JSON: its builder knows whether a value is still open.
  createReader:
    (emit) =>
    ({ data }) => {
      if (readOutkitEvent(data, emit)) emit({ type: 'finish' });
    },
};
