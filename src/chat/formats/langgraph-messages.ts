// Messages as the input of a LangGraph run.
import type { Props } from '../../core/types.js';
import { isToolPart, type ToolPart } from '../../message/parts.js';
import { textOfParts } from '../../message/text.js';
import { hasResult, toolPropsOf } from '../../message/tool-part.js';
import { asRecord } from '../../protocols/fields.js';
import { readLangChainMessage } from '../../protocols/langchain-message.js';
import type { ChatRequest } from './format.js';
import { questionContent, resultTextOf, splitAfterCalls } from './openai.js';

type Messages = ChatRequest['messages'];

function resultMessage(callId: string, call?: ToolPart): Props {
  return {
    id: `${callId}-result`,
    role: 'tool',
    tool_call_id: callId,
    content: call && hasResult(call) ? resultTextOf(call) : 'The call was cancelled before it had a result.',
    status: call?.state === 'output-available' ? 'success' : 'error',
  };
}

/** Each has an id, so the thread replaces a message that reaches it twice. */
export function langChainMessages(messages: Messages): Props[] {
  return messages.flatMap(({ id, role, parts }) => {
    if (role !== 'assistant') return [{ id, role, content: questionContent(parts) }];
    return splitAfterCalls(parts).flatMap((step, index) => {
      const calls = step.filter(isToolPart);
      const content = textOfParts(step);
      if (!content && !calls.length) return [];
      const toolCalls = calls
        .map(toolPropsOf)
        .map((call) => ({ id: call.id, name: call.name, args: asRecord(call.input) }));
      const results = calls.map((call) => resultMessage(call.toolCallId, call));
      return [{ id: `${id}-${index}`, role, content, tool_calls: toolCalls }, ...results];
    });
  });
}

/** A result for each call that the thread's `state` ends on. A model refuses a history in which one is missing. */
export function missingResults(state: Props, conversation: Messages): Props[] {
  const thread = [asRecord(state.values).messages ?? []].flat().map(readLangChainMessage);
  const start = thread.findLastIndex(({ role }) => role !== 'tool');
  const answered = new Set(thread.slice(start + 1).map(({ result }) => result?.callId));
  const shown = conversation.flatMap(({ parts }) => parts.filter(isToolPart));
  return (thread[start]?.calls ?? []).flatMap(({ id }) => {
    if (!id || answered.has(id)) return [];
    const call = shown.findLast(({ toolCallId }) => toolCallId === id);
    return [resultMessage(id, call)];
  });
}
