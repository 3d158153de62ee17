// What becomes of an answer's interrupts as the conversation moves on.
import { changeInterrupts, waitingInterruptsOf, type Interrupt } from '../message/interrupt.js';
import type { ConversationMessage } from './message.js';

/** The message with the reader's answers, which are given by each interrupt's id. */
export function withAnswers(message: ConversationMessage, answers: ReadonlyMap<string, unknown>): ConversationMessage {
  return changeInterrupts(message, ({ id, state }) =>
    state === 'open' && answers.has(id) ? { state: 'answered', answer: answers.get(id) } : undefined,
  );
}

/** Once the reader has answered anything, an interrupt that has run out is cancelled, so that it holds up no other. */
export function withoutExpired(message: ConversationMessage): ConversationMessage {
  if (waitingInterruptsOf(message.parts).every(({ state }) => state === 'open')) return message;
  return changeInterrupts(message, ({ expiresAt = '' }) =>
    Date.parse(expiresAt) <= Date.now() ? { state: 'cancelled' } : undefined,
  );
}

/** A stop has come before the server was told, so no answer may show as given. */
export const withoutUnsentAnswers = (message: ConversationMessage): ConversationMessage =>
  changeInterrupts(message, ({ state }) => (state === 'answered' ? { state: 'cancelled' } : undefined));

/** The server has taken a request, which told it all that was answered or given up. */
export function asSent(message: ConversationMessage): ConversationMessage {
  const sent = changeInterrupts(message, ({ state }) => (state === 'open' ? undefined : { isSent: true }));
  return sent.givenUp ? { ...sent, givenUp: undefined } : sent;
}

/** Cancels what the server still waits on. The next answer must carry `givenUp`, for its request to say so. */
export function giveUp(message: ConversationMessage): { closed: ConversationMessage; givenUp?: Interrupt[] } {
  const cancelled = changeInterrupts(message, () => ({ state: 'cancelled' }));
  const givenUp = [...(message.givenUp ?? []), ...waitingInterruptsOf(cancelled.parts)];
  return { closed: asSent(cancelled), givenUp: givenUp.length ? givenUp : undefined };
}
