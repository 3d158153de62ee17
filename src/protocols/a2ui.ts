// A2UI by itself: its messages as JSON lines, SSE events or one JSON body. Each becomes a data part.
import { isMessage, versionFaultOf } from '../a2ui/operation.js';
import { OutkitError } from '../core/errors.js';
import { isRecord, tryParse, type Props } from '../core/values.js';
import type { EmitEvent } from './events.js';
import { asRecords, asText } from './fields.js';
import { ownJsonProtocol } from './own-json.js';
import type { PayloadReader } from './protocol.js';

/** Enough for a list of A2A parts, each with a list as its `data`, inside an object. */
const MAX_WRAPPERS = 5;

/** The messages in `value`. Servers wrap them in lists, and in objects such as `{ messages }`. */
export function a2uiMessagesIn(value: unknown, depth = 0): Props[] {
  if (isRecord(value) && isMessage(value)) return [value];
  if (typeof value !== 'object' || !value || depth >= MAX_WRAPPERS) return [];
  return Object.values(value).flatMap((inner) => a2uiMessagesIn(inner, depth + 1));
}

export function createA2uiReader(emit: EmitEvent): PayloadReader {
  // What stands beside the messages is a team's own JSON, which may hold text.
  const readOther = ownJsonProtocol().createReader(emit);
  let hasBegun = false;

  function readMessage(message: Props): void {
    // Later on it is one bad message, which the surface reports.
    const fault = hasBegun ? undefined : versionFaultOf(message);
    if (fault) throw new OutkitError('protocol', fault);
    emit({ type: 'data', name: 'a2ui', data: message });
    // No message ends the stream, so from the first on the body may close.
    if (!hasBegun) emit({ type: 'finish' });
    hasBegun = true;
  }

  function readObject(json: Props, name: string, data = JSON.stringify(json)): void {
    const messages = a2uiMessagesIn(json);
    const isUnknownMessage = !messages.length && /^v\d/.test(asText(json.version));
    if (isUnknownMessage) return readMessage(json);
    if (messages[0] !== json) readOther({ data, json, name });
    messages.forEach(readMessage);
  }

  return ({ data, json, name }) => {
    const list = data.trimStart().startsWith('[') ? asRecords(tryParse(data)) : [];
    if (!list.length) readObject(json, name, data);
    for (const item of list) readObject(item, name);
  };
}
