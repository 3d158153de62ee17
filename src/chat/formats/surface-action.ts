import type { Props } from '../../core/types.js';
import { asRecord } from '../../protocols/fields.js';
import type { ChatRequest } from './format.js';

/** A part of this type, in a user's message, holds an A2UI action as `{ version, action }`. */
export const ACTION_DATA_TYPE = 'data-a2ui-action';

/** The action that a request is to deliver: that of its last message, if that is the user's. */
export function actionOf(messages: ChatRequest['messages']): { message: Props; metadata: Props } | undefined {
  const last = messages.at(-1);
  const part = last?.parts.find(({ type }) => type === ACTION_DATA_TYPE);
  return part && { message: asRecord(part.data), metadata: asRecord(last?.metadata) };
}
