// The stream of an n8n workflow. Each run of a node begins, sends items and ends, and only the close ends the answer.
import { tryParse } from '../core/values.js';
import type { EmitEvent } from './events.js';
import { asRecord, asText } from './fields.js';
import type { PayloadReader } from './protocol.js';
import { RevisableTexts } from './revisable-text.js';

/** A "Respond to Webhook" node sends its whole reply as one item of JSON. This gives the text in it, if it is one. */
function replyIn(content: string): string {
  const reply = /^\[?\{"/.test(content) ? tryParse(content) : undefined;
  const { output, text, message } = asRecord(Array.isArray(reply) && reply.length === 1 ? reply[0] : reply);
  return asText(output ?? text ?? message);
}

export function createN8nReader(emit: EmitEvent): PayloadReader {
  const texts = new RevisableTexts(emit);
  /** The id of the text of each node that is running. Nodes may run side by side. */
  const running = new Map<unknown, string>();
  let runs = 0;

  function begin(nodeId: unknown): string {
    if (!running.size) emit({ type: 'step' });
    runs++;
    const id = `run-${runs}`;
    running.set(nodeId, id);
    return id;
  }

  function readItem(id: string, content: string): void {
    const reply = texts.get(id) ? '' : replyIn(content);
    if (!reply) texts.append(id, content);
    else if (!texts.isRepeat(reply)) texts.append(id, reply);
  }

  return ({ json }) => {
    const { nodeId } = asRecord(json.metadata);
    if (json.type === 'begin') begin(nodeId);
    if (json.type === 'item') readItem(running.get(nodeId) ?? begin(nodeId), asText(json.content));
    if (json.type !== 'end') return;
    running.delete(nodeId);
    if (!running.size) emit({ type: 'finish', reason: 'stop' });
  };
}
