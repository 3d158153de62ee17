// What the tool calls of an answer mean for its conversation.
import { interruptOf, waitingInterruptsOf } from '../message/interrupt.js';
import { isToolPart, type ToolPart, type UIMessagePart } from '../message/parts.js';
import { abandoned, hasResult } from '../message/tool-part.js';
import type { ConversationMessage } from './message.js';

/** The message with each of its calls as `change` gives it back. */
export function mapCalls(message: ConversationMessage, change: (call: ToolPart) => ToolPart): ConversationMessage {
  return { ...message, parts: message.parts.map((part) => (isToolPart(part) ? change(part) : part)) };
}

/** The calls that wait for the reader to approve or deny them. */
export const openApprovals = (parts: readonly UIMessagePart[]): ToolPart[] =>
  parts.filter(isToolPart).filter(({ state }) => state === 'approval-requested');

/** The parts up to the end of the last step that holds an approved call. Asking again must not repeat such a call. */
export function throughLastApproval(parts: readonly UIMessagePart[]): UIMessagePart[] {
  const approved = parts.findLastIndex((part) => isToolPart(part) && part.approval?.approved);
  if (approved < 0) return [];
  const nextStep = parts.findIndex(({ type }, index) => index > approved && type === 'step-start');
  return parts.slice(0, nextStep < 0 ? undefined : nextStep);
}

/** The calls that the model is waiting on: those after which it has said nothing in a later step. */
export function lastCalls(parts: readonly UIMessagePart[]): ToolPart[] {
  const step = parts.slice(parts.findLastIndex(({ type }) => type === 'step-start') + 1);
  return step.filter(isToolPart).filter((call) => !call.providerExecuted || !!call.approval);
}

/** Whether all that the model waits on has a result, a decision or an answer, so that it can go on. */
export function canGoOn({ parts }: ConversationMessage): boolean {
  const interrupts = waitingInterruptsOf(parts);
  if (interrupts.length) return interrupts.every(({ state }) => state !== 'open');
  const isAnswered = (call: ToolPart): boolean =>
    (hasResult(call) && !call.providerExecuted) || (call.state === 'approval-responded' && !interruptOf(call));
  const calls = lastCalls(parts);
  return calls.length > 0 && calls.every(isAnswered);
}

/** Whether the model has spoken since its calls, and so had their results, though no new step was announced. */
export function endsInText({ parts }: ConversationMessage, isPageTool: (call: ToolPart) => boolean): boolean {
  const last = parts.findLast((part) => isToolPart(part) || (part.type === 'text' && part.text.trim()));
  const isNews = (call: ToolPart): boolean => isPageTool(call) || call.state === 'approval-responded';
  return last?.type === 'text' && !lastCalls(parts).some(isNews);
}

/** The message with an end to each call that has no result, as a server demands of a history. */
export function withoutOpenCalls(message: ConversationMessage): ConversationMessage {
  const hasOpenCalls = message.parts.some((part) => isToolPart(part) && !hasResult(part));
  return hasOpenCalls ? mapCalls(message, abandoned) : message;
}
