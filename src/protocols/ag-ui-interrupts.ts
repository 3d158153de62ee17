// What an AG-UI run asks of the reader as it ends.
import type { Props } from '../core/types.js';
import { tryParse } from '../core/values.js';
import type { InterruptEvent } from './events.js';
import { asRecord, asText, optionalRecord, optionalText } from './fields.js';
import { eventsOfInterrupt } from './langgraph-interrupts.js';

/** The one field of an object that a yes or a no can fill, if the object needs no other. */
function approvalFieldOf({ properties, required }: Props): string | undefined {
  const fields = asRecord(properties);
  const names = Object.keys(fields);
  const name = names.length === 1 ? asText(names[0]) : 'approved';
  const needsOther = Array.isArray(required) && required.some((each) => each !== name);
  return !needsOther && asRecord(fields[name]).type === 'boolean' ? name : undefined;
}

export function eventOfInterrupt(interrupt: Props): InterruptEvent {
  const { reason, toolCallId } = interrupt;
  const id = asText(interrupt.id);
  const schema = optionalRecord(interrupt.responseSchema);
  const wantsApproval =
    reason === 'confirmation' || reason === 'tool_call' || (!!toolCallId && reason !== 'input_required');
  // A tool's approval is `{ approved }` by convention, and a confirmation is a bare boolean.
  const usualField = reason === 'confirmation' ? undefined : 'approved';
  const field = schema ? approvalFieldOf(schema) : usualField;
  const isApproval = wantsApproval && (!schema || schema.type === 'boolean' || !!field);
  return {
    type: 'interrupt',
    id,
    asks: isApproval ? 'approval' : 'input',
    message: optionalText(interrupt.message),
    schema: isApproval ? undefined : schema,
    call: toolCallId ? { id: asText(toolCallId) } : undefined,
    expiresAt: optionalText(interrupt.expiresAt),
    origin: { field: isApproval ? field : undefined },
  };
}

/** The LangGraph adapter sends the value of LangGraph's own interrupt, often as JSON text, and at times its id. */
export function eventsOfAdapterInterrupt({ value, rawEvent }: Props, place: number): InterruptEvent[] {
  const parsed = /^\s*[[{"]/.test(asText(value)) ? tryParse(asText(value)) : undefined;
  return eventsOfInterrupt({ ...asRecord(rawEvent), value: parsed ?? value }, place);
}
