import { providerError } from '../core/errors.js';
import { createSseReader, SSE_FLUSH } from '../core/sse.js';
import { isRecord, tryParse } from '../core/values.js';
import type { ReceivedPayloads } from '../transport/received-payloads.js';
import type { BodyReader } from './framing.js';
import type { ProtocolRouter } from './router.js';
import { unreadableError } from './unreadable.js';

const FIELDS = ['data', 'event', 'id', 'retry'];
const MAX_STRAY_LENGTH = 4096;

/** Reads a body of Server-Sent Events. It leaves out the ones that a resumed stream sends again. */
export function createSseBody(router: ProtocolRouter, received: ReceivedPayloads): BodyReader {
  let id: string | undefined;
  /** Lines that are no SSE field. Some servers report an error that way. */
  let stray = '';
  let endsInLineBreak = true;
  let isFlushing = false;

  const read = createSseReader(
    (data, name) => {
      const mayBeHalf = isFlushing && !endsInLineBreak && data !== '[DONE]' && !isRecord(tryParse(data));
      if (mayBeHalf && /^[{"]/.test(data) && tryParse(data) === undefined) router.noteCutPayload();
      // Half a payload must not count as received where a resumed stream can send it whole.
      if (mayBeHalf && received.lastId && !router.mayClose) return;
      if (received.addIfNew(data, id)) router.route(data, { name, mayBeHalf });
      id = undefined;
    },
    (line) => {
      if (line.startsWith('id:')) id = line.slice('id:'.length).trim();
      else if (/^retry: ?\d+$/.test(line)) received.reconnectDelay = Number(line.slice('retry:'.length));
      else if (!/^(retry)?:/.test(line) && stray.length < MAX_STRAY_LENGTH) stray += line;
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
