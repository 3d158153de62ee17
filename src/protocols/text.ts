// Token SSE, in which each payload is a piece of the answer; and plain text, which is all answer.
import { isRecord, tryParse } from '../core/values.js';
import { isEnd } from './json-shapes/kinds.js';
import type { Payload, Protocol } from './protocol.js';

/** Events under other names, such as `ping`, are not the answer. */
const TEXT_EVENT = /^(|message|token|delta|chunk|text|content|data)$/;

/** A token may look like JSON, so only an object that says nothing else ends the stream. */
const isEndMarker = ({ data, json }: Payload): boolean =>
  data === '[END]' || (Object.keys(json).length === 1 && isEnd(json));

/** It needs no end marker, so the body may close anywhere. */
const createTokenReader: Protocol['createReader'] = (emit) => {
  emit({ type: 'finish' });
  return (payload) => {
    const { data, name } = payload;
    if (/^(done|end|close)$/.test(name) || isEndMarker(payload)) emit({ type: 'end' });
    else if (TEXT_EVENT.test(name)) emit({ type: 'text', text: data });
  };
};

/** Objects and strings of JSON are a team's own events. */
function isJsonEvent(data: string): boolean {
  const value = tryParse(data);
  return isRecord(value) || typeof value === 'string';
}

export const tokenProtocol: Protocol = {
  name: 'token',
  detect: ({ data, name }) => TEXT_EVENT.test(name) && !!data && !isJsonEvent(data),
  createReader: createTokenReader,
};

/** Its body has no framing, so it is chosen by what the body looks like and never by a payload. */
export const plainTextProtocol: Protocol = {
  name: 'text',
  detect: () => false,
  createReader(emit) {
    emit({ type: 'finish' });
    return ({ data }) => emit({ type: 'text', text: data });
  },
};
