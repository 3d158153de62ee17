import type { ToolProps } from '../blocks/definitions/tool.js';
import type { Props } from '../core/types.js';
import { citedSources } from '../protocols/ai-sdk.js';
import { asRecord, asText } from '../protocols/fields.js';
import type { Part, SourcePart } from '../protocols/parts.js';
import { ownMetadataOf, plainCopy, type ChatMessage, type MessagePart } from './message.js';
import { abandoned, isToolPart, withOutcome } from './tool-parts.js';

/** Which fields of an AI SDK tool event go to which of its part, so that they return to the server as they came. */
const KEPT_ON_CALL = ['providerExecuted', 'title', 'toolMetadata'];
const KEPT_ON_APPROVAL = {
  approvalId: 'id',
  approved: 'approved',
  signature: 'signature',
  approvalDescriptor: 'descriptor',
  inputSchemaInput: 'inputSchemaInput',
  isAutomatic: 'isAutomatic',
};

/** Writes down a streaming answer as the parts of a message. */
export class Recorder {
  /** Whether this request has brought anything. */
  hasNews = false;
  private readonly message: ChatMessage;
  private readonly parts: MessagePart[];
  private readonly open = new Map<string, MessagePart>();
  /** The latest call with each id. */
  private readonly calls = new Map<unknown, MessagePart>();

  constructor(basis: ChatMessage) {
    this.message = { ...basis };
    this.parts = basis.parts.map((part) => ({ ...part }));
    for (const part of this.parts) if (isToolPart(part)) this.calls.set(part.toolCallId, part);
  }

  /** An event of the AI SDK's own protocol, which says more than our parts do. */
  recordEvent(event: Props): void {
    const type = asText(event.type);
    const { message, parts } = this;
    const [, kind, stage] = /^(text|reasoning)-(start|delta|end)$/.exec(type) ?? [];
    if (event.messageMetadata) message.metadata = { ...asRecord(message.metadata), ...asRecord(event.messageMetadata) };
    if (type === 'start') message.id = asText(event.messageId) || message.id;
    else if (kind) this.recordText(kind, stage!, event);
    else if (type.startsWith('tool-')) this.recordCall(type, event);
    else if (type === 'start-step') this.add({ type: 'step-start' });
    else if (type === 'reset-step') parts.length = parts.findLastIndex((part) => part.type === 'step-start') + 1;
    else if (type.startsWith('data-')) this.recordData(event);
    else if (/^(source-\w+|file|reasoning-file|custom)$/.test(type)) this.add({ ...event, type });
  }

  /** A part of any other protocol. */
  recordPart(part: Part): void {
    const last = this.parts.at(-1);
    if (part.type === 'text' || part.type === 'json' || part.type === 'reasoning') {
      const type = part.type === 'reasoning' ? part.type : 'text';
      if (last?.type === type && this.hasNews) last.text += part.text;
      else if (type === 'text' ? part.text : part.text.trim()) this.add({ type, text: part.text });
    } else if (part.type === 'step' || part.type === 'break') {
      if (last && last.type !== 'step-start') this.add({ type: 'step-start' });
    } else if (part.type === 'tool') {
      const call = this.callFor(part.id, `tool-${part.name ?? ''}`, !!part.name && !part.state?.startsWith('output'));
      if (part.name) call.type = `tool-${part.name}`;
      if (part.providerExecuted) call.providerExecuted = true;
      if (part.approvalId) call.approval = { id: part.approvalId };
    } else if (part.type === 'source') this.recordSource(part);
    else if (part.type === 'file')
      this.add({ type: 'file', url: part.url, mediaType: part.mediaType, filename: part.name });
    else if (part.type === 'data') this.recordData({ ...part, name: undefined, type: `data-${part.name}` });
  }

  /** The message so far, as plain JSON. `calls` are its tool blocks in order, which know each call's state. */
  read(calls: readonly ToolProps[]): ChatMessage {
    let next = 0;
    const parts = this.parts.map((part) => (isToolPart(part) ? withState(part, calls[next++]) : part));
    return plainCopy({ ...this.message, parts });
  }

  private add(part: MessagePart): MessagePart {
    // A continuation is a new step, whether or not its protocol says so.
    const isFirst = !this.hasNews && this.parts.length > 0;
    this.hasNews = true;
    if (isFirst && part.type !== 'step-start') this.parts.push({ type: 'step-start' });
    this.parts.push(part);
    return part;
  }

  private recordText(type: string, stage: string, event: Props): void {
    const key = `${type} ${asText(event.id)}`;
    const known = this.open.get(key);
    const part =
      known && stage !== 'start' && (stage === 'end' || known === this.parts.at(-1) || type !== 'text')
        ? known
        : this.add({ type, text: '' });
    part.text += asText(event.delta);
    part.providerMetadata = event.providerMetadata ?? part.providerMetadata;
    this.open.set(key, part);
    for (const source of citedSources(event)) this.recordSource(source);
  }

  private recordSource({ url = '', title = '', cited, number }: SourcePart): void {
    const isKnown = (part: MessagePart): unknown =>
      part.sourceId === (url || title) && (part.title || !title) && (!number || ownMetadataOf(part).number === number);
    if (!(url || title) || (!cited && this.parts.some(isKnown))) return;
    const source = url ? { type: 'source-url', url } : { type: 'source-document', mediaType: 'text/plain' };
    this.add({
      ...source,
      sourceId: url || title,
      title,
      ...((cited || number) && { providerMetadata: { outkit: { cited, number } } }),
    });
  }

  private recordData({ type, id, data, transient }: Props): void {
    const known = id === undefined ? undefined : this.parts.find((part) => part.type === type && part.id === id);
    if (transient) return;
    if (known) known.data = data;
    else this.add({ type: asText(type), id, data });
  }

  private recordCall(type: string, event: Props): void {
    const id =
      event.toolCallId ?? this.parts.find(({ approval }) => asRecord(approval).id === event.approvalId)?.toolCallId;
    if (!id) return;
    const isInput = type.startsWith('tool-input');
    const call = this.callFor(
      id,
      event.dynamic ? 'dynamic-tool' : `tool-${asText(event.toolName)}`,
      isInput && !!event.toolName,
    );
    if (call.type === 'dynamic-tool') call.toolName ??= event.toolName;
    for (const name of KEPT_ON_CALL) call[name] = event[name] ?? call[name];
    if (event.providerMetadata)
      call[isInput ? 'callProviderMetadata' : 'resultProviderMetadata'] = event.providerMetadata;
    if (type.startsWith('tool-output')) call.state = event.preliminary ? undefined : 'output-available';
    if (!type.startsWith('tool-approval')) return;
    const news = Object.entries(KEPT_ON_APPROVAL).flatMap(([from, to]) => (from in event ? [[to, event[from]]] : []));
    call.approval = { ...asRecord(call.approval), ...Object.fromEntries(news) };
  }

  /** As for blocks, new input under the id of a call that has its result is another call. */
  private callFor(id: unknown, type: string, isNewInput: boolean): MessagePart {
    let call = this.calls.get(id);
    if (!call || (isNewInput && asText(call.state).startsWith('output')))
      this.calls.set(id, (call = this.add({ type, toolCallId: id })));
    this.hasNews = true;
    return call;
  }
}

function withState(part: MessagePart, call?: ToolProps): MessagePart {
  if (!call) return part;
  const { state, input, output = null, error = '', preliminary } = call;
  const current = { ...part, state, input };
  if (state === 'output-error') return withOutcome(current, { errorText: error });
  if (state === 'output-available') return { ...withOutcome(current, { output }), preliminary };
  return state === 'cancelled' ? abandoned(current) : current;
}
