import { isEqual } from '../../core/values.js';
import type { InterruptEvent } from '../../protocols/events.js';
import { INTERRUPT_DATA_TYPE, isToolPart, withoutUndefined, type ToolPart } from '../parts.js';
import { isRunning, toolNameOf } from '../tool-part.js';
import type { PartList } from './part-list.js';
import type { ToolCalls } from './tool-calls.js';

/** The call that an interrupt is about. Some protocols name only its tool and its input. */
function callOf({ call }: InterruptEvent, list: PartList): ToolPart | undefined {
  const running = list.parts.filter(isToolPart).filter(isRunning);
  if (call?.id) return running.findLast(({ toolCallId }) => toolCallId === call.id);
  const named = running.filter((each) => !each.approval && toolNameOf(each) === call?.name);
  return named.find(({ input }) => isEqual(input, call?.input)) ?? named[0];
}

/** An approval of a call that shows is asked on that call. Any other question gets a part of its own. */
export function addInterrupt(event: InterruptEvent, list: PartList, calls: ToolCalls): void {
  const { id, asks, message, schema, origin, expiresAt } = event;
  const interrupt = withoutUndefined({ id, origin: withoutUndefined({ ...origin }), expiresAt });
  calls.refresh();
  const call = asks === 'approval' ? callOf(event, list) : undefined;
  if (call) {
    const approvalDetails = { requestReason: message, interrupt };
    return calls.write({
      type: 'tool',
      id: call.toolCallId,
      state: 'approval-requested',
      approvalId: id,
      approvalDetails,
    });
  }
  const { name: title, input: details = event.details } = event.call ?? {};
  const data = withoutUndefined({ ...interrupt, asks, title, message, details, schema, callId: event.call?.id });
  list.add({ type: INTERRUPT_DATA_TYPE, data });
}
