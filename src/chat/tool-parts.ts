// The life of tool calls within a message.
import type { ToolProps, ToolState } from '../blocks/definitions/tool.js';
import { asRecord, asText } from '../protocols/fields.js';
import type { ChatMessage, MessagePart } from './message.js';

/** A server wants a result for every call, and the AI SDK has no state for this one. */
const CANCELLED = 'The call was cancelled before it had a result.';

export const isToolPart = ({ type }: MessagePart): boolean => type === 'dynamic-tool' || type.startsWith('tool-');

export const hasResult = (part: MessagePart): boolean => asText(part.state).startsWith('output') && !part.preliminary;

export function callOf(part: MessagePart): ToolProps {
  const { id: approvalId, approved } = asRecord(part.approval) as { id?: string; approved?: boolean };
  const isCancelled = part.errorText === CANCELLED;
  return {
    id: asText(part.toolCallId),
    name: part.type === 'dynamic-tool' ? asText(part.toolName) : part.type.slice('tool-'.length),
    state: isCancelled ? 'cancelled' : (part.state as ToolState),
    title: asText(part.title) || undefined,
    input: part.input ?? part.rawInput,
    output: part.output,
    error: (!isCancelled && asText(part.errorText)) || undefined,
    providerExecuted: part.providerExecuted === true || undefined,
    approvalId,
    approved,
  };
}

export function withOutcome(part: MessagePart, outcome: { output: unknown } | { errorText: string }): MessagePart {
  const state = 'output' in outcome ? 'output-available' : 'output-error';
  return {
    ...part,
    input: part.input ?? {},
    output: undefined,
    errorText: undefined,
    preliminary: undefined,
    state,
    ...outcome,
  };
}

export function withDecision(part: MessagePart, approved: boolean, reason?: string): MessagePart {
  return { ...part, state: 'approval-responded', approval: { ...asRecord(part.approval), approved, reason } };
}

/** Ends a call that has no result: as denied if it was never approved, and else as cancelled. */
export function abandoned(part: MessagePart): MessagePart {
  if (!isToolPart(part) || hasResult(part)) return part;
  const approval = asRecord(part.approval);
  if (!approval.id || approval.approved) return withOutcome(part, { errorText: CANCELLED });
  return {
    ...part,
    state: 'output-denied',
    approval: { reason: 'The user did not approve this call.', ...approval, approved: false },
  };
}

/** The parts up to the end of the last step that holds an approved call. Asking again must not repeat such a call. */
export function throughLastApproval(parts: readonly MessagePart[]): MessagePart[] {
  const approved = parts.findLastIndex(({ approval }) => asRecord(approval).approved);
  const next = parts.findIndex(({ type }, index) => index > approved && type === 'step-start');
  return approved < 0 ? [] : parts.slice(0, next < 0 ? undefined : next);
}

/** The calls that the model is waiting on: those after which it has said nothing in a later step. */
export function lastCalls({ parts }: ChatMessage): MessagePart[] {
  const step = parts.slice(parts.findLastIndex(({ type }) => type === 'step-start') + 1);
  return step.filter((part) => isToolPart(part) && (!part.providerExecuted || !!part.approval));
}

/** Whether every call that the model waits on has a result or a decision, so that it can go on. */
export function canGoOn(message: ChatMessage): boolean {
  const calls = lastCalls(message);
  return (
    calls.length > 0 &&
    calls.every((call) => (hasResult(call) && !call.providerExecuted) || call.state === 'approval-responded')
  );
}
