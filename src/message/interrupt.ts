// An interrupt is a question that an agent stops for. It is a part of its own, or rides on the call that it is about.
import type { InterruptState } from '../blocks/definitions/interrupt.js';
import type { Props } from '../core/types.js';
import { isRecord } from '../core/values.js';
import { asRecord, asText, optionalText } from '../protocols/fields.js';
import { INTERRUPT_DATA_TYPE, isDataPart, isToolPart, type UIMessagePart } from './parts.js';
import { abandoned } from './tool-part.js';

/** What a request format needs of an interrupt. */
export interface Interrupt {
  id: string;
  state: InterruptState;
  /** For an approval, a boolean. */
  answer?: unknown;
  /** What its protocol noted for the answer's sake. */
  origin: Props;
  /** An ISO date, after which it can only be cancelled. */
  expiresAt?: string;
  /** The server has been told of the answer. */
  isSent: boolean;
}

type Change = Partial<Pick<Interrupt, 'state' | 'answer' | 'isSent'>>;

export function interruptOf(part: UIMessagePart): Interrupt | undefined {
  const approval = isToolPart(part) ? part.approval : undefined;
  const noted = isDataPart(part) && part.type === INTERRUPT_DATA_TYPE ? part.data : approval?.interrupt;
  if (!isRecord(noted)) return undefined;
  const isAnswered = noted.state === 'answered' || approval?.approved !== undefined;
  const state = isAnswered ? 'answered' : 'open';
  return {
    id: asText(noted.id),
    state: noted.state === 'cancelled' ? 'cancelled' : state,
    answer: approval ? approval.approved : noted.answer,
    origin: asRecord(noted.origin),
    expiresAt: optionalText(noted.expiresAt),
    isSent: noted.isSent === true,
  };
}

/** The interrupts that the server still waits on, whether or not the reader has answered them. */
export const waitingInterruptsOf = (parts: readonly UIMessagePart[]): Interrupt[] =>
  parts.flatMap((part) => interruptOf(part) ?? []).filter(({ isSent }) => !isSent);

function changed(part: UIMessagePart, change: Change): UIMessagePart {
  if (isDataPart(part)) return { ...part, data: { ...asRecord(part.data), ...change } };
  if (!isToolPart(part) || !part.approval) return part;
  const call = {
    ...part,
    approval: { ...part.approval, interrupt: { ...asRecord(part.approval.interrupt), ...change } },
  };
  return change.state === 'cancelled' ? abandoned(call) : call;
}

/** The message with what `changeOf` gives for each interrupt that the server waits on; itself if that is nothing. */
export function changeInterrupts<Message extends { parts: UIMessagePart[] }>(
  message: Message,
  changeOf: (interrupt: Interrupt) => Change | undefined,
): Message {
  const parts = message.parts.map((part) => {
    const interrupt = interruptOf(part);
    const change = interrupt && !interrupt.isSent ? changeOf(interrupt) : undefined;
    return change ? changed(part, change) : part;
  });
  return parts.every((part, index) => part === message.parts[index]) ? message : { ...message, parts };
}
