// A message is the AI SDK's `UIMessage`, with a few fields of our own that no request carries.
import type { DesignTokens } from '../core/types.js';
import type { Ending } from '../markdown/nodes.js';
import { isCutShort, type FinishReason } from '../protocols/events.js';
import type { UIMessagePart } from './parts.js';

/** One question or answer in the shape that the AI SDK uses: an `id`, a `role` and a list of `parts`. */
export interface UIMessage<Part = UIMessagePart> {
  id: string;
  role: 'user' | 'assistant' | 'system';
  parts: Part[];
  metadata?: unknown;
  /** Set on an answer that is not complete. */
  status?: 'streaming' | 'stopped' | 'failed';
  finishReason?: FinishReason;
  design?: DesignTokens;
}

const ID_BYTES = 12;

/** `crypto.randomUUID` is missing from pages served over plain HTTP. */
export function createId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(ID_BYTES));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export const emptyAnswer = (): UIMessage => ({ id: createId(), role: 'assistant', parts: [], status: 'streaming' });

export function endingOf({ status, finishReason }: Pick<UIMessage, 'status' | 'finishReason'>): Ending {
  if (status === 'streaming') return 'open';
  return status || isCutShort(finishReason) ? 'cut' : 'whole';
}
