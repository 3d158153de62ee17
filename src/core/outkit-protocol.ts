import { OutkitError, providerError } from './errors.js';
import type { Decoder, Emit } from './events.js';
import { createSseReader, SSE_FLUSH } from './sse.js';
import { excerpt, EXCERPT_LENGTH, isRecord, tryParse } from './values.js';

/** An error body has these keys alone, which tells it from a table row with an `error` column. */
const ERROR_KEYS = /^(error|detail|message|type|code|status)$/;

const LOOKS_LIKE_OBJECT = /^\s*\{.*\}\s*$/s;
const OPENS_AS_JSON = /^[[{`]/;
/** An SSE field, a comment, or nothing at all. */
const OPENS_AS_SSE = /^(data|event|id|retry|)(:|$)/;

/** Emits the event of one Outkit payload. Returns true if it carried block JSON. */
export function readOutkitPayload(data: string, emit: Emit, name?: string): boolean {
  // Most payloads are fragments, and failing to parse each of them would be slow.
  const parsed = LOOKS_LIKE_OBJECT.test(data) ? tryParse(data) : undefined;
  const fields = isRecord(parsed) ? parsed : {};
  if (name === 'error' || (fields.error && Object.keys(fields).every((key) => ERROR_KEYS.test(key)))) {
    throw providerError(parsed ?? data);
  }
  if (data.trim() === '[DONE]') emit({ type: 'end' });
  else if (fields.type === 'meta') emit({ type: 'design', design: fields.design });
  else {
    emit({ type: 'json', text: data });
    return data.trim() !== '';
  }
  return false;
}

/** Decodes the Outkit protocol: its SSE stream, or block JSON as a plain body. */
export function createOutkitDecoder(emit: Emit): Decoder {
  let hasJson = false;
  let opening = '';
  const writePayload = (data: string, name?: string): void => {
    if (readOutkitPayload(data, emit, name)) hasJson = true;
  };
  const readSse = createSseReader(writePayload);
  return {
    writePayload,
    write(text) {
      if (opening.length < EXCERPT_LENGTH) opening = (opening + text.slice(0, EXCERPT_LENGTH)).trimStart();
      if (OPENS_AS_JSON.test(opening)) {
        hasJson = true;
        emit({ type: 'json', text });
      } else readSse(text);
    },
    close() {
      readSse(SSE_FLUSH);
      if (hasJson || OPENS_AS_SSE.test(opening)) return hasJson;
      throw new OutkitError('protocol', `Expected an Outkit stream but got ${excerpt(opening)}. Check the URL.`);
    },
  };
}
