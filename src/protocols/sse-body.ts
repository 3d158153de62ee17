import { providerError } from '../core/errors.js';
import { createSseReader, SSE_FLUSH } from '../core/sse.js';
import { isRecord, tryParse } from '../core/values.js';
import type { ReceivedPayloads } from '../transport/received-payloads.js';
import type { BodyReader } from './framing.js';
import type { ProtocolRouter } from './router.js';
import { unreadableError } from './unreadable.js';

const FIELDS = ['data', 'event', 'id', 'retry', 'message'];
/** Flowise writes this line before each event, where it means `event: message`. */
const MESSAGE_LINE = /^message:?$/;
/** An event with no data is no event by the standard, but LangServe and others end their streams with one. */
const END_NAME = /^event: ?(end|done|close)$/;
const MAX_STRAY_LENGTH = 4096;

/** Reads a body of Server-Sent Events. It leaves out the ones that a resumed stream sends again. */
export function createSseBody(router: ProtocolRouter, received: ReceivedPayloads): BodyReader {
  let id: string | undefined;
  /** The name of the current event, if it is an ending that has had no data. */
  let endName: string | undefined;
  /** Lines that are no SSE field. Some servers report an error that way. */
  let stray = '';
  let defaultName = '';
  let endsInLineBreak = true;
  let isFlushing = false;

  const read = createSseReader(
    (data, name) => {
      endName = undefined;
      const mayBeHalf = isFlushing && !endsInLineBreak && data !== '[DONE]' && !isRecord(tryParse(data));
      if (mayBeHalf && /^[{"]/.test(data) && tryParse(data) === undefined) router.noteCutPayload();
      // Half a payload must not count as received where a resumed stream can send it whole.
      if (mayBeHalf && received.lastId && !router.mayClose) return;
      if (received.addIfNew(data, id)) router.route(data, { name: name || defaultName, mayBeHalf });
      id = undefined;
    },
    (line) => {
      if (!line && endName) router.route('', { name: endName });
      if (!line || line.startsWith('event:')) endName = END_NAME.exec(line)?.[1];
      else if (MESSAGE_LINE.test(line)) defaultName = 'message';
      else if (line.startsWith('id:')) id = line.slice('id:'.length).trim();
      else if (/^retry: ?\d+$/.test(line)) received.reconnectDelay = Number(line.slice('retry:'.length));
      else if (!/^((retry)?:|event$)/.test(line) && stray.length < MAX_STRAY_LENGTH) stray += line;
    },
  );

  return {
    write(text) {
      if (text) endsInLineBreak = text.endsWith('\n') || text.endsWith('\r');
      read(text);
    },
    flush() {
      isFlushing = true;
      read(SSE_FLUSH);
      const body = tryParse(stray);
      if (isRecord(body) && body.error) throw providerError(body);
      // Half a field's name is a cut-off, not a foreign body.
      if (!router.protocol && !FIELDS.some((field) => field.startsWith(stray))) throw unreadableError(stray);
    },
  };
}
