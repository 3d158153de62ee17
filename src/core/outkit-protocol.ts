import { OutkitError, providerError } from './errors.js';
import type { Decoder, Emit } from './pipeline.js';
import { createSseReader, SSE_FLUSH } from './sse.js';
import { excerpt, isRecord, tryParse } from './values.js';

/** An error body has these keys alone, which tells it from a table row with an `error` column. */
const ERROR_KEYS = /^(error|detail|message|type|code|status)$/;

/** Routes one Outkit event. Returns true if it carried block JSON. */
export function readOutkitEvent(data: string | object, emit: Emit, name?: string): boolean {
  const text = typeof data === 'string' ? data : JSON.stringify(data);
  const value = /^\s*\{.*\}\s*$/s.test(text) && tryParse(text);
  const event = isRecord(value) ? value : {};
  if (name === 'error' || (event.error && Object.keys(event).every((key) => ERROR_KEYS.test(key)))) {
    throw providerError(value || text);
  }
  if (text.trim() === '[DONE]') emit({ type: 'end' });
  else if (event.type === 'meta') emit({ type: 'design', design: event.design });
  else {
    emit({ type: 'json', text });
    return !!text.trim();
  }
  return false;
}

/** Decodes the Outkit protocol: its SSE stream, or block JSON as a plain body. */
export function createOutkitDecoder(emit: Emit): Decoder {
  let hasJson = false;
  let opening = '';
  const event = (data: string | object, name?: string): void => {
    hasJson = readOutkitEvent(data, emit, name) || hasJson;
  };
  const readSse = createSseReader(event);
  return {
    event,
    write(text) {
      if (opening.length < 80) opening = (opening + text.slice(0, 80)).trimStart();
      if (/^[[{`]/.test(opening)) {
        hasJson = true;
        emit({ type: 'json', text });
      } else readSse(text);
    },
    close() {
      readSse(SSE_FLUSH);
      if (hasJson || /^(data|event|id|retry|)(:|$)/.test(opening)) return hasJson;
      throw new OutkitError('protocol', `Expected an Outkit stream but got ${excerpt(opening)}. Check the URL.`);
    },
  };
}
