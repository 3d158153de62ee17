// The life of one tool call within a message.
import type { ToolProps } from '../blocks/definitions/tool.js';
import { asRecord, optionalFlag, optionalText } from '../protocols/fields.js';
import { withoutUndefined, type ToolPart } from './parts.js';

/** A server wants a result for every call, and the AI SDK has no state for this one. */
const CANCELLED = 'The call was cancelled before it had a result.';
const NOT_APPROVED = 'The user did not approve this call.';

export const toolNameOf = (call: ToolPart): string =>
  call.type === 'dynamic-tool' ? call.toolName : call.type.slice('tool-'.length);

export const hasResult = ({ state, preliminary }: ToolPart): boolean => state.startsWith('output') && !preliminary;

/** The call is in the hands of the model or of its tool, so the end of its stream ends it too. */
export const isRunning = (call: ToolPart): boolean => !hasResult(call) && call.state !== 'approval-requested';

export function withOutcome(call: ToolPart, outcome: { output: unknown } | { errorText: string }): ToolPart {
  return withoutUndefined({
    ...call,
    state: 'output' in outcome ? 'output-available' : 'output-error',
    input: call.input ?? {},
    output: undefined,
    errorText: undefined,
    preliminary: undefined,
    ...outcome,
  });
}

export function withDecision(call: ToolPart, approved: boolean, reason?: string): ToolPart {
  const approval = withoutUndefined({ id: '', ...call.approval, approved, reason });
  return { ...call, state: 'approval-responded', approval };
}

/** Ends a call that has no result: as denied if it was never approved, and else as cancelled. */
export function abandoned(call: ToolPart): ToolPart {
  if (hasResult(call)) return call;
  const { approval } = call;
  if (!approval?.id || approval.approved) return withOutcome(call, { errorText: CANCELLED });
  return { ...call, state: 'output-denied', approval: { reason: NOT_APPROVED, ...approval, approved: false } };
}

/** The call as the props of its block. */
export function toolPropsOf(call: ToolPart): ToolProps {
  const isCancelled = call.errorText === CANCELLED;
  // An agent reports a denial to its model as the call's result, or as its error.
  const isDenied = !!call.approval?.interrupt && call.approval.approved === false;
  const state = isDenied ? 'output-denied' : call.state;
  return withoutUndefined({
    id: call.toolCallId,
    name: toolNameOf(call),
    state: isCancelled ? 'cancelled' : state,
    title: optionalText(call.title),
    input: call.input ?? call.rawInput ?? (call.state === 'input-streaming' ? undefined : {}),
    output: call.output,
    preliminary: optionalFlag(call.preliminary),
    error: isCancelled || isDenied ? undefined : optionalText(call.errorText),
    providerExecuted: optionalFlag(call.providerExecuted),
    approvalId: optionalText(call.approval?.id),
    requestReason: optionalText(call.approval?.requestReason),
    approved: call.approval?.approved,
    appUri: optionalText(asRecord(call.toolMetadata?.app).resourceUri),
  });
}
