// Token SSE, in which each payload is a piece of the answer; and plain text, which is all answer.
import { isRecord, tryParse } from '../core/values.js';
import type { Protocol } from './protocol.js';

/** Events under other names, such as `ping`, are not the answer. */
const TEXT_EVENT = /^(|message|token|delta|chunk|text|content|data)$/;

/** Neither has an end marker, so the body may close anywhere. */
const createReader: Protocol['createReader'] = (emit) => {
  emit({ type: 'finish' });
  return ({ data, name }) => {
    if (TEXT_EVENT.test(name)) emit({ type: 'text', text: data });
    else if (/^(done|end|close)$/.test(name)) emit({ type: 'end' });
  };
};

export const tokenProtocol: Protocol = {
  name: 'token',
  detect: ({ data, name }) => TEXT_EVENT.test(name) && !!data && !isRecord(tryParse(data)),
  createReader,
};

/** Its body has no framing, so it is chosen by what the body looks like and never by a payload. */
export const plainTextProtocol: Protocol = { name: 'text', detect: () => false, createReader };
