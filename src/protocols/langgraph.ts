// A run on a LangGraph server, in any of its stream modes or several at once.
import { providerError, truncatedError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import { isRecord, tryParse } from '../core/values.js';
import { isCutShort, type EmitEvent, type InterruptEvent } from './events.js';
import { asRecord, asRecords, asText } from './fields.js';
import { LangChainAnswer } from './langchain-answer.js';
import { readLangChainMessage, type LangChainMessage } from './langchain-message.js';
import { eventsOfInterrupt } from './langgraph-interrupts.js';
import type { Payload, PayloadReader, ReaderContext } from './protocol.js';
import { unreadableError, wordsOf } from './unreadable.js';

/** `interrupt_before` and `interrupt_after` pause a graph with no question. */
const BREAKPOINT: InterruptEvent = {
  type: 'interrupt',
  id: 'breakpoint',
  asks: 'input',
  schema: { type: 'null' },
  origin: { shape: 'breakpoint' },
};

/** A graph that a tool runs works for that tool, and its words are not meant for the reader. */
const INSIDE_TOOL = /\|tools:/;
/** A model that a tool calls, or one that sums up the history ahead of the agent's own. */
const HELPER_NODE = /^tools$|\.before_model$/;

function messagesIn(value: unknown): LangChainMessage[] {
  const isPair = Array.isArray(value) && typeof value[0] === 'string';
  return (Array.isArray(value) && !isPair ? value : [value]).map(readLangChainMessage);
}

export function createLangGraphReader(emit: EmitEvent, context: ReaderContext = {}): PayloadReader {
  const answer = new LangChainAnswer(emit, context);
  const seenInterrupts = new Set<string>();
  let hasBegun = false;
  let wasCutShort = false;
  let lastState: Payload | undefined;
  /** A graph may keep its answer under a name of its own, and not in `messages`. */
  let isReadable = !!context.knownIds?.size;

  /** Each mode repeats them, and so does the parent of a subgraph. */
  function readInterrupts(interrupts: unknown): void {
    for (const interrupt of asRecords(interrupts)) {
      const key = asText(interrupt.id) || JSON.stringify([interrupt.value]);
      if (seenInterrupts.has(key)) continue;
      seenInterrupts.add(key);
      for (const event of eventsOfInterrupt(interrupt, seenInterrupts.size)) emit(event);
    }
  }

  /** A node that writes a channel twice gives a list of states. */
  function readState(state: unknown, mode: string): void {
    for (const { messages } of asRecords([state].flat())) answer.addWhole(messagesIn(messages), mode);
  }

  function readDelta([value, metadata]: unknown[]): void {
    const message = readLangChainMessage(value);
    const isHelpers =
      message.role === 'ai' && message.isChunk && HELPER_NODE.test(asText(asRecord(metadata).langgraph_node));
    if (!isHelpers) answer.addDelta(message, 'messages');
  }

  /** The `events` mode, which is LangChain's `astream_events`. */
  function readEvent({ event, data }: Props): void {
    const { chunk, output } = asRecord(data);
    if (event === 'on_chat_model_stream') answer.addDelta(readLangChainMessage(chunk), 'events');
    if (event === 'on_chat_model_end' || event === 'on_tool_end') answer.addWhole(messagesIn(output), 'events');
    if (event === 'on_chain_end') readState(output, 'states');
    if (event === 'on_chain_stream') for (const each of asRecords([chunk].flat())) readInterrupts(each.__interrupt__);
  }

  /** The modes `tasks`, `checkpoints` and `debug`. Python gives a task's result as pairs of channel and value. */
  function readTask({ values, result, interrupts }: Props): void {
    const written = Array.isArray(result) ? Object.fromEntries(result.filter(Array.isArray)) : result;
    readState(values ?? written, 'states');
    readInterrupts(interrupts);
  }

  function readEnd({ status }: Props): void {
    if (status === 'error' || status === 'timeout') throw providerError(`The run ended with the status "${status}".`);
    const guess = !isReadable && lastState && wordsOf(lastState, { isForeign: true })?.path;
    if (lastState && guess) throw unreadableError(lastState.data, { guess });
    const wasCancelled = status === 'interrupted' && !seenInterrupts.size;
    const reason = wasCutShort ? answer.finishReason : 'stop';
    emit({ type: 'finish', reason: wasCancelled ? 'aborted' : reason });
    emit({ type: 'end' });
  }

  function read(mode: string, data: unknown): void {
    const fields = asRecord(data);
    switch (mode) {
      case 'metadata':
        return emit({ type: 'message', metadata: { langgraph: { runId: fields.run_id } } });
      case 'messages':
        return readDelta([data].flat());
      case 'messages/partial':
        return messagesIn(data).forEach((message) => answer.addPartial(message, mode));
      case 'messages/complete':
        return answer.addWhole(messagesIn(data), mode);
      case 'updates':
        return Object.values(fields).forEach((update) => readState(update, mode));
      case 'values':
        return readState(data, mode);
      case 'events':
        return readEvent(fields);
      case 'tasks':
      case 'checkpoints':
      case 'debug':
        return readTask(asRecord(fields.payload ?? fields));
      case 'error':
        throw providerError(data);
      case 'end':
        return readEnd(fields);
    }
  }

  return (payload) => {
    const { name: eventName, data: text, json } = payload;
    // The maker's client gives each event as an object that holds its name.
    const name = eventName || asText(json.event);
    const data = eventName ? (tryParse(text) ?? text) : json.data;
    // The body has closed in the middle of an event.
    if (data === text && /^[[{]/.test(text)) throw truncatedError();
    const [mode = ''] = name.split('|');
    // Not every server sends `end`, so the body may close anywhere.
    if (!hasBegun) emit({ type: 'finish' });
    hasBegun = true;
    if (!INSIDE_TOOL.test(name)) read(mode, data);
    if (wasCutShort !== isCutShort(answer.finishReason)) emit({ type: 'finish', reason: answer.finishReason });
    wasCutShort = isCutShort(answer.finishReason);

    isReadable ||= mode === 'custom' || mode.startsWith('messages') || /"(messages|__interrupt__)"/.test(text);
    if (mode === 'values' || mode === 'updates') lastState = payload;
    if (mode === 'custom' || name === 'values' || name === 'updates') {
      emit({ type: 'data', name: mode, data, transient: true });
    }
    const interrupts = isRecord(data) ? data.__interrupt__ : undefined;
    readInterrupts(interrupts);
    if (name === 'updates' && Array.isArray(interrupts) && !interrupts.length && !seenInterrupts.size) {
      seenInterrupts.add(BREAKPOINT.id);
      emit(BREAKPOINT);
    }
  };
}
