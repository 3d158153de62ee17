// Dify's chat, agent and workflow apps, streaming or blocking.
import { providerError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import { isRecord, tryParse } from '../core/values.js';
import type { EmitEvent } from './events.js';
import { asRecord, asRecords, asText, emitUsage } from './fields.js';
import type { PayloadReader } from './protocol.js';
import { textOfValue } from './revisable-text.js';

/** A thought's input and observation are JSON text, most often with one entry for each of its tools. */
function entryOf(tool: string, text: unknown): unknown {
  const value = tryParse(asText(text)) ?? text;
  return isRecord(value) && Object.hasOwn(value, tool) ? value[tool] : value;
}

/** An output that is not set is `null`, an empty string or an empty list. */
const hasContent = (output: unknown): boolean => !['null', '""', '[]'].includes(JSON.stringify(output));

/** Dify names only a file's kind, such as `image`. */
const mediaTypeOf = (kind: unknown): string => (kind === 'image' ? 'image/*' : 'application/octet-stream');

/** A blocking reply need not name its event. */
function blockingEventOf({ answer, workflow_run_id: runId }: Props): string {
  if (typeof answer === 'string') return 'message';
  return runId ? 'workflow_finished' : '';
}

export function createDifyReader(emit: EmitEvent): PayloadReader {
  let text = '';
  let isAgent = false;
  let wasStopped = false;
  let conversationId: unknown;
  /** A chatflow ends both its workflow and its message, in either order. */
  const unfinished = new Set<'workflow' | 'message'>();
  /** A thought is sent again each time that it fills. These are the parts that have been read. */
  const seen = new Set<string>();
  /** Where the text of the current round of an agent begins. */
  let roundStart = 0;

  function isNew(...key: unknown[]): boolean {
    const { size } = seen;
    return seen.add(JSON.stringify(key)).size > size;
  }

  function append(piece: string): void {
    text += piece;
    emit({ type: 'text', text: piece });
  }

  function replace(whole: string): void {
    if (!whole.startsWith(text)) {
      emit({ type: 'retract' });
      text = '';
    }
    append(whole.slice(text.length));
  }

  function readThought({ id, thought, tool, tool_input: input, observation }: Props): void {
    const words = asText(thought).trim();
    // An agent's thought is most often the text that it has just streamed.
    if (words && isNew(id, 'thought') && !text.includes(words, roundStart)) emit({ type: 'reasoning', text: words });
    const names = asText(tool).split(';').filter(Boolean);
    for (const [index, name] of names.entries()) {
      const call = { type: 'tool', id: `${asText(id)}-${index}` } as const;
      if (isNew(call.id, 'input')) emit({ ...call, name, state: 'input-available', input: entryOf(name, input) || {} });
      if (!observation || !isNew(call.id, 'output')) continue;
      emit({ ...call, state: 'output-available', output: entryOf(name, observation) });
      roundStart = text.length;
    }
  }

  function finish(part: 'workflow' | 'message'): void {
    unfinished.delete(part);
    emit({ type: 'finish', reason: wasStopped ? 'aborted' : 'stop' });
    if (!unfinished.size) emit({ type: 'end' });
  }

  function finishMessage({ usage, retriever_resources: resources }: Props): void {
    for (const { document_name: title, content } of asRecords(resources)) {
      emit({ type: 'source', title: asText(title), snippet: asText(content) });
    }
    emitUsage(emit, usage);
    finish('message');
  }

  function finishWorkflow({ status, error, outputs, total_tokens: totalTokens }: Props): void {
    if (status === 'failed') throw providerError(error);
    // The outputs repeat what has streamed. A workflow that streamed nothing has only these to show.
    if (!text) append(Object.values(asRecord(outputs)).filter(hasContent).map(textOfValue).join('\n\n'));
    if (!conversationId) emitUsage(emit, { totalTokens });
    wasStopped = status === 'stopped';
    finish('workflow');
  }

  function readMessage({ answer, mode, metadata, event }: Props): void {
    const piece = asText(answer);
    // After an agent's pieces, this is its whole answer once more.
    if (!isAgent) append(piece);
    else if (!text.trimEnd().endsWith(piece.trim())) replace(piece);
    const isBlocking = mode || !event || asRecord(metadata).usage;
    if (isBlocking) finishMessage(asRecord(metadata));
  }

  return ({ json }) => {
    const data = asRecord(json.data);
    if (json.conversation_id && !conversationId) {
      conversationId = json.conversation_id;
      unfinished.add('message');
      emit({ type: 'message', metadata: { conversationId } });
    }
    switch (asText(json.event) || blockingEventOf(json)) {
      case 'message':
        return readMessage(json);
      case 'agent_message':
        isAgent = true;
        return append(asText(json.answer));
      case 'text_chunk':
        return append(asText(data.text));
      case 'message_replace':
      case 'text_replace':
        return replace(asText(json.answer ?? data.text));
      case 'reasoning_chunk':
        return emit({ type: 'reasoning', text: asText(data.reasoning) });
      case 'agent_thought':
        return readThought(json);
      case 'message_file':
        if (json.belongs_to !== 'user')
          emit({ type: 'file', url: asText(json.url), mediaType: mediaTypeOf(json.type) });
        return;
      case 'workflow_started':
        return void unfinished.add('workflow');
      case 'human_input_required':
        return emit({ type: 'data', name: 'human_input_required', data });
      case 'workflow_paused':
        return emit({ type: 'finish', reason: 'other' });
      case 'workflow_finished':
        return finishWorkflow(data);
      case 'message_end':
        return finishMessage(asRecord(json.metadata));
      case 'error':
        throw providerError(json.message ?? json.code);
    }
  };
}
