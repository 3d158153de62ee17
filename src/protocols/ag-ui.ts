// AG-UI. State, activity and custom events reach the page as data.
import { providerError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import { tryParse } from '../core/values.js';
import { eventOfInterrupt, eventsOfAdapterInterrupt } from './ag-ui-interrupts.js';
import type { EmitEvent, InterruptEvent, ProviderMetadata, TextEvent } from './events.js';
import { asRecord, asRecords, asText, emitUsage, optionalText } from './fields.js';
import type { PayloadReader, Protocol, ReaderContext } from './protocol.js';

/** The next request names each message by the id that its server gave it. */
const metadataOf = (itemId: unknown): ProviderMetadata | undefined => (itemId ? { agUi: { itemId } } : undefined);

function totalOf(usage: unknown): Record<string, number> {
  const total = new Map<string, number>();
  for (const [name, count] of asRecords([usage].flat()).flatMap(Object.entries)) {
    if (typeof count === 'number') total.set(name, (total.get(name) ?? 0) + count);
  }
  return Object.fromEntries(total);
}

/** One run, from `RUN_STARTED` to `RUN_FINISHED`. */
class Run {
  /** Whether each message is the agent's. A run may echo the user's own, which is no part of the answer. */
  private readonly isAnswer = new Map<string, boolean>();
  /** Whether each call still waits for its result. */
  private readonly calls = new Map<string, boolean>();
  private openCalls = 0;
  /** A chunk may leave out the id of the one before it. */
  private readonly lastIds = { text: '', reasoning: '', call: '' };
  private snapshot: Props[] = [];
  private readonly adapterInterrupts: InterruptEvent[] = [];

  constructor(
    private readonly emit: EmitEvent,
    private readonly context: ReaderContext,
  ) {}

  read(json: Props): void {
    const type = asText(json.type);
    switch (type) {
      case 'TEXT_MESSAGE_START':
      case 'TEXT_MESSAGE_CONTENT':
      case 'TEXT_MESSAGE_CHUNK':
        return this.write('text', json);
      case 'THINKING_TEXT_MESSAGE_START':
        return this.emit({ type: 'part-start', kind: 'reasoning' });
      case 'REASONING_MESSAGE_START':
      case 'REASONING_MESSAGE_CONTENT':
      case 'REASONING_MESSAGE_CHUNK':
      case 'THINKING_TEXT_MESSAGE_CONTENT':
        return this.write('reasoning', json);
      case 'REASONING_ENCRYPTED_VALUE': {
        const encrypted = { [asText(json.entityId)]: json.encryptedValue };
        return this.emit({ type: 'message', metadata: { agUi: { encrypted } } });
      }
      case 'TOOL_CALL_START':
      case 'TOOL_CALL_ARGS':
      case 'TOOL_CALL_CHUNK':
        return this.writeCall(json);
      case 'TOOL_CALL_END':
        return this.emit({ type: 'tool', id: asText(json.toolCallId) || this.lastIds.call, state: 'input-available' });
      case 'TOOL_CALL_RESULT':
        return this.addResult(json);
      case 'CUSTOM':
        if (json.name === 'on_interrupt')
          this.adapterInterrupts.push(...eventsOfAdapterInterrupt(json, this.adapterInterrupts.length));
        return this.emit({ type: 'data', name: asText(json.name), data: json.value });
      case 'MESSAGES_SNAPSHOT':
        this.snapshot = asRecords(json.messages);
        // It repeats the whole conversation, which would else be stored once more with each answer.
        return this.emit({ type: 'data', name: type, data: json, transient: true });
      case 'ACTIVITY_SNAPSHOT':
        return this.readActivity(json);
      case 'RUN_FINISHED':
        return this.finish(json);
      case 'RUN_ERROR':
        throw providerError(json.message);
    }
    if (/^(STATE|ACTIVITY|SUBAGENT)_/.test(type)) this.emit({ type: 'data', name: type, data: json });
  }

  /** A snapshot of an A2UI surface replaces the last one with its id, so only the latest is kept. */
  private readActivity(json: Props): void {
    const transient = json.activityType === 'a2ui-surface' || undefined;
    const data = transient && asRecord(json.content).a2ui_operations;
    this.emit({ type: 'data', name: 'ACTIVITY_SNAPSHOT', data: json, transient });
    if (data) this.emit({ type: 'data', name: 'a2ui', id: optionalText(json.messageId), data });
  }

  private write(type: TextEvent['type'], { messageId, role, delta }: Props): void {
    const id = asText(messageId) || this.lastIds[type];
    this.lastIds[type] = id;
    if (type === 'text' && !this.isAnswer.has(id)) {
      this.isAnswer.set(id, (role ?? 'assistant') === 'assistant');
      // A call that still waits, for the page perhaps, keeps its step open.
      if (!this.openCalls) this.emit({ type: 'break' });
    }
    const shows = type === 'text' ? this.isAnswer.get(id) && !!delta : true;
    if (shows) this.emit({ type, text: asText(delta), id: id || undefined, providerMetadata: metadataOf(id) });
  }

  private writeCall({ toolCallId, toolCallName, parentMessageId, delta }: Props): void {
    const id = asText(toolCallId) || this.lastIds.call;
    this.lastIds.call = id;
    if (!this.calls.get(id)) {
      this.calls.set(id, true);
      this.openCalls++;
      // Text that comes after the call is to stand after it, even in the same message.
      for (const kind of ['text', 'reasoning'] as const) this.emit({ type: 'part-end', kind, id: this.lastIds[kind] });
    }
    const name = optionalText(toolCallName);
    this.emit({ type: 'tool', id, name, inputDelta: asText(delta), providerMetadata: metadataOf(parentMessageId) });
  }

  private addResult({ toolCallId, messageId, content, error }: Props): void {
    const id = asText(toolCallId) || this.lastIds.call;
    if (!this.calls.has(id) && this.context.closedCallIds?.has(id)) return;
    if (this.calls.get(id)) this.openCalls--;
    this.calls.set(id, false);
    const call = { type: 'tool', id, providerMetadata: metadataOf(messageId) } as const;
    if (error) this.emit({ ...call, state: 'output-error', error: asText(error) });
    else this.emit({ ...call, state: 'output-available', output: tryParse(asText(content)) ?? content });
  }

  /** Some runs give their answer, or a tool's result, in a snapshot of the messages alone. */
  private readSnapshot(): void {
    const { knownIds } = this.context;
    const start = this.snapshot.findLastIndex(({ role }) => role === 'user') + 1;
    // A snapshot may have other ids than the stream, so it adds text only where none has streamed.
    const hasText = [...this.isAnswer.values()].includes(true);
    for (const message of this.snapshot.slice(start)) {
      const { id: messageId, role, content, toolCalls, toolCallId } = message;
      if (role === 'tool' && this.calls.get(asText(toolCallId))) this.addResult({ ...message, messageId });
      if (role !== 'assistant' || hasText || knownIds?.has(asText(messageId))) continue;
      if (content) this.write('text', { messageId, delta: content });
      for (const call of asRecords(toolCalls)) {
        if (this.calls.has(asText(call.id)) || knownIds?.has(asText(call.id))) continue;
        const { name, arguments: delta } = asRecord(call.function);
        this.writeCall({ toolCallId: call.id, toolCallName: name, parentMessageId: messageId, delta });
      }
    }
  }

  private finish({ outcome, usage }: Props): void {
    const { type, interrupts } = asRecord(outcome);
    this.readSnapshot();
    // The adapter can be set to send its interrupts in both forms.
    const asked = asRecords(interrupts).map(eventOfInterrupt);
    for (const event of asked.length ? asked : this.adapterInterrupts) this.emit(event);
    if (usage) emitUsage(this.emit, totalOf(usage));
    this.emit({ type: 'finish', reason: type === 'cancelled' ? 'aborted' : 'stop' });
    this.emit({ type: 'end' });
  }
}

/** A body may hold several runs. They add up, unless one opens with the user's words: those before it were history. */
function createReader(emit: EmitEvent, context: ReaderContext = {}): PayloadReader {
  let run = new Run(emit, context);
  let isBetweenRuns = false;
  return ({ json }) => {
    if (isBetweenRuns && json.type === 'RUN_STARTED') run = new Run(emit, context);
    const lastInput = asRecords(asRecord(json.input).messages).at(-1);
    const isQuestion = (lastInput ?? json).role === 'user';
    if (isBetweenRuns && (isQuestion || /^(TEXT|REASONING|THINKING|TOOL)_/.test(asText(json.type)))) {
      isBetweenRuns = false;
      if (isQuestion) emit({ type: 'reset-step' });
      emit({ type: 'step' });
    }
    run.read(json);
    isBetweenRuns ||= json.type === 'RUN_FINISHED';
  };
}

export const agUiProtocol: Protocol = {
  name: 'ag-ui',
  detect: ({ json }) =>
    /^(RUN|STEP|TEXT_MESSAGE|TOOL_CALL|REASONING|THINKING|STATE|MESSAGES|ACTIVITY)_[A-Z_]+$/.test(asText(json.type)),
  createReader,
  // Another run may follow, or an error.
  lingers: true,
};
