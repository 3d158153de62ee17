// LangServe's `/stream`, `/stream_events` and `/invoke`. Each `data` event is a chunk of whatever the runnable gives.
import type { Props } from '../core/types.js';
import { isRecord, tryParse } from '../core/values.js';
import { emitDocuments } from './documents.js';
import type { EmitEvent } from './events.js';
import { asRecord, asRecords, asText } from './fields.js';
import { LangChainAnswer } from './langchain-answer.js';
import { readLangChainMessage } from './langchain-message.js';
import { createLangGraphReader } from './langgraph.js';
import type { PayloadReader, ReaderContext } from './protocol.js';
import { textOfValue } from './revisable-text.js';

/** Where LangChain's own chains put their text. Other keys echo the input, or hold what was retrieved. */
const TEXT_KEYS = ['answer', 'output', 'result', 'response', 'text', 'content'];

const isMessage = (value: Props): boolean => 'content' in value && readLangChainMessage(value).role !== 'other';

export function createLangServeReader(emit: EmitEvent, context?: ReaderContext): PayloadReader {
  let hasContent = false;
  /** A parser of JSON gives its whole value again with each chunk. It shows if the runnable gives nothing else. */
  let latestValue: unknown;
  const emitContent: EmitEvent = (event) => {
    hasContent ||= event.type === 'text' || event.type === 'tool';
    emit(event);
  };
  const answer = new LangChainAnswer(emitContent);
  /** Older LangGraph servers open with the very event that LangServe does. */
  const readAsLangGraph = createLangGraphReader(emitContent, context);
  let isLangGraph = false;

  function readEvent(event: string, { chunk, output }: Props): void {
    if (event === 'on_chat_model_stream') answer.addDelta(readLangChainMessage(chunk));
    if (event === 'on_chat_model_end' || event === 'on_tool_end') answer.addWhole([readLangChainMessage(output)]);
    if (event === 'on_retriever_end') emitDocuments(emit, asRecord(output).documents ?? output);
  }

  function readFields(fields: Props): void {
    for (const value of Object.values(fields)) emitDocuments(emit, value);
    // An agent gives its messages, and a graph gives them under the name of a node.
    const lists = asRecords([fields, ...Object.values(fields)]).filter(({ messages }) => messages);
    for (const { messages } of lists) answer.addWhole([messages].flat().map(readLangChainMessage));
    const key = TEXT_KEYS.find((name) => name in fields);
    if (lists.length) return;
    if (key) readChunk(fields[key]);
    else latestValue = fields;
  }

  function readChunk(chunk: unknown): void {
    if (typeof chunk === 'string') emitContent({ type: 'text', text: chunk });
    else if (!isRecord(chunk)) latestValue = chunk ?? latestValue;
    else if (isMessage(chunk)) answer.addDelta(readLangChainMessage(chunk));
    else if (asText(chunk.event).startsWith('on_')) readEvent(asText(chunk.event), asRecord(chunk.data));
    else readFields(chunk);
  }

  function finish(): void {
    if (!hasContent && latestValue !== undefined) emit({ type: 'text', text: textOfValue(latestValue) });
    emit({ type: 'finish', reason: answer.finishReason ?? 'stop' });
    emit({ type: 'end' });
  }

  return (payload) => {
    const { name, data, json } = payload;
    isLangGraph ||= /^(messages|values|updates|events)\b/.test(name);
    if (isLangGraph) readAsLangGraph(payload);
    else if (name === 'data') readChunk(tryParse(data));
    else if (name === 'end') finish();
    else if (!name && 'output' in json) {
      readChunk(json.output);
      finish();
    }
  };
}
