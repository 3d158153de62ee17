// The items of a response that are tool calls, their results, or requests for approval.
import { providerError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import type { EmitEvent, ToolEvent } from './events.js';
import { asRecord, asRecords, asText, embeddedFile, optionalFlag, optionalRecord } from './fields.js';

const APPROVAL_REQUEST = 'mcp_approval_request';
/** A listing of an MCP server's tools shows only if it failed. */
const isCall = ({ type, error }: Props): boolean =>
  /_call$|^program$/.test(asText(type)) || type === APPROVAL_REQUEST || (type === 'mcp_list_tools' && !!error);

/** A call that the client is to answer has a `call_id` to answer it by. So do a few that OpenAI runs itself. */
function isHosted({ type, call_id: callId, execution, environment }: Props): boolean {
  if (type === 'program' || execution === 'server' || asRecord(environment).type === 'container_reference') return true;
  return !callId && type !== 'function_call';
}

/** The calls of one response. Items are keyed by their place, because some servers change their ids. */
export class ResponseCalls {
  private readonly idAt = new Map<unknown, string>();
  /** The places of the calls whose arguments have come as deltas. */
  private readonly streamed = new Set<unknown>();
  /** The ids of the calls that wait for the client's result or approval. */
  private readonly waiting = new Set<string>();
  private lastId = '';

  constructor(private readonly emit: EmitEvent) {}

  get isWaiting(): boolean {
    return this.waiting.size > 0;
  }

  start(index: unknown, item: Props): void {
    if (isCall(item)) this.emit({ ...this.callOf(index, item), state: 'input-streaming' });
  }

  writeArguments(index: unknown, text: string): void {
    if (text) this.streamed.add(index);
    this.emit({ type: 'tool', id: this.idAt.get(index) ?? `call-${index}`, inputDelta: text });
  }

  finish(index: unknown, item: Props): void {
    if (isCall(item)) return this.finishCall(index, item);
    if (item.type === 'mcp_approval_response') {
      const id = asText(item.approval_request_id);
      this.waiting.delete(id);
      this.emit({ type: 'tool', id, state: 'approval-responded', approved: item.approve === true });
    } else if (asText(item.type).endsWith('_output')) {
      // A hosted search for tools has no `call_id`, and its result comes straight after it.
      this.readResult(asText(item.call_id) || this.lastId, { output: item.result ?? item.tools, ...item });
    }
  }

  /** Gives the fields that every event of the call in `item` has. A call that was approved continues its request. */
  private callOf(index: unknown, item: Props): ToolEvent {
    const id = this.idAt.get(index) ?? (asText(item.call_id ?? item.approval_request_id ?? item.id) || `call-${index}`);
    this.idAt.set(index, id);
    this.lastId = id;
    const providerExecuted = optionalFlag(isHosted(item));
    if (providerExecuted && item.type !== APPROVAL_REQUEST) this.waiting.delete(id);
    else this.waiting.add(id);
    return { type: 'tool', id, name: asText(item.name) || asText(item.type).replace(/_call$/, ''), providerExecuted };
  }

  private finishCall(index: unknown, item: Props): void {
    const call = this.callOf(index, item);
    const { action, actions, operation, input, code, queries, arguments: json, status } = item;
    const inputs = {
      input: action ?? actions ?? operation ?? input ?? code ?? queries ?? optionalRecord(json),
      inputDelta: this.streamed.has(index) ? '' : asText(json),
    };
    this.streamed.add(index);
    if (status === 'incomplete') return this.emit({ ...call, ...inputs, state: 'cancelled' });
    if (item.type === APPROVAL_REQUEST) {
      return this.emit({ ...call, ...inputs, state: 'approval-requested', approvalId: call.id });
    }
    this.emit({ ...call, ...inputs, state: 'input-available' });
    // A hosted call that has a `call_id` gets its result as an item of its own.
    if (call.providerExecuted && !item.call_id) this.readResult(call.id, item);
  }

  private readResult(id: string, item: Props): void {
    if (!id) return;
    this.waiting.delete(id);
    const output = item.output ?? item.outputs ?? item.results;
    if (item.error || item.status === 'failed') {
      this.emit({ type: 'tool', id, state: 'output-error', error: providerError(item.error ?? output).message });
    } else this.emit({ type: 'tool', id, state: 'output-available', output });
    if (item.type === 'image_generation_call' && item.result) {
      this.emit(embeddedFile(`image/${asText(item.output_format) || 'png'}`, item.result));
    }
    for (const { type, url } of asRecords(item.outputs)) {
      if (type === 'image') this.emit({ type: 'file', url: asText(url), mediaType: 'image/*' });
    }
  }
}
