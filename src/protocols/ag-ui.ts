// AG-UI. State, activity and custom events reach the page as data.
import { providerError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import { tryParse } from '../core/values.js';
import { asRecord, asRecords, asText, emitUsage, optionalText } from './fields.js';
import type { Protocol } from './protocol.js';

export const agUiProtocol: Protocol = {
  name: 'ag-ui',
  detect: ({ json }) =>
    /^(RUN|STEP|TEXT_MESSAGE|TOOL_CALL|REASONING|THINKING|STATE|MESSAGES|ACTIVITY)_[A-Z_]+$/.test(asText(json.type)),

  createReader(emit) {
    let messageId: unknown;
    let isAnswer = true;
    let callId = '';
    /** Some runs give their answer in a snapshot of the messages alone. */
    let snapshotted: Props | undefined;

    /** A run may echo the user's own message, which is no part of the answer. */
    function readText(json: Props): void {
      if (json.messageId !== undefined && json.messageId !== messageId) {
        messageId = json.messageId;
        isAnswer = (json.role ?? 'assistant') === 'assistant';
        emit({ type: 'break' });
      }
      if (isAnswer) emit({ type: 'text', text: asText(json.delta) });
    }

    function finish({ outcome, usage }: Props): void {
      for (const { id, toolCallId } of asRecords(asRecord(outcome).interrupts)) {
        if (toolCallId)
          emit({ type: 'tool', id: asText(toolCallId), state: 'approval-requested', approvalId: asText(id) });
      }
      if (!messageId && snapshotted?.role === 'assistant') emit({ type: 'text', text: asText(snapshotted.content) });
      emitUsage(emit, Array.isArray(usage) ? usage[0] : usage, 'answer');
      emit({ type: 'finish', reason: 'stop' });
      emit({ type: 'end' });
    }

    return ({ json }) => {
      const type = asText(json.type);
      const delta = asText(json.delta);
      callId = asText(json.toolCallId) || callId;
      const call = { type: 'tool', id: callId } as const;
      switch (type) {
        case 'TEXT_MESSAGE_START':
        case 'TEXT_MESSAGE_CONTENT':
        case 'TEXT_MESSAGE_CHUNK':
          return readText(json);
        case 'REASONING_MESSAGE_START':
        case 'THINKING_TEXT_MESSAGE_START':
          return emit({ type: 'part-start', kind: 'reasoning' });
        case 'REASONING_MESSAGE_CONTENT':
        case 'REASONING_MESSAGE_CHUNK':
        case 'THINKING_TEXT_MESSAGE_CONTENT':
          return emit({ type: 'reasoning', text: delta });
        case 'TOOL_CALL_START':
        case 'TOOL_CALL_ARGS':
        case 'TOOL_CALL_CHUNK':
          return emit({ ...call, name: optionalText(json.toolCallName), inputDelta: delta });
        case 'TOOL_CALL_END':
          return emit({ ...call, state: 'input-available' });
        case 'TOOL_CALL_RESULT':
          return emit({ ...call, state: 'output-available', output: tryParse(asText(json.content)) ?? json.content });
        case 'CUSTOM':
          return emit({ type: 'data', name: asText(json.name), data: json.value });
        case 'RUN_FINISHED':
          return finish(json);
        case 'RUN_ERROR':
          throw providerError(json.message);
      }
      snapshotted = asRecords(json.messages).at(-1) ?? snapshotted;
      if (/^(STATE|MESSAGES|ACTIVITY)_/.test(type)) emit({ type: 'data', name: type, data: json });
    };
  },
};
