import type { ToolEvent } from '../../protocols/events.js';
import { isToolPart, withoutUndefined, type ToolApproval, type ToolPart } from '../parts.js';
import { abandoned, hasResult, isRunning, toolNameOf } from '../tool-part.js';
import type { PartList, Slot } from './part-list.js';
import { ToolInput } from './tool-input.js';

type Call = Slot<ToolPart>;

function approvalAfter({ approval }: ToolPart, event: ToolEvent): ToolApproval | undefined {
  const { approvalId, approved, approvalDetails } = event;
  if (!approvalId && approved === undefined) return approval;
  // A new request does not inherit the answer to an old one.
  const kept = event.state === 'approval-requested' ? undefined : approval;
  return { ...kept, ...withoutUndefined({ ...approvalDetails, approved }), id: approvalId || approval?.id || '' };
}

/** The call with the fields that `event` gives. */
function merged(call: ToolPart, event: ToolEvent): ToolPart {
  const { title, input, output, error: errorText, providerExecuted, toolMetadata, providerMetadata } = event;
  const state = event.state === 'cancelled' ? call.state : (event.state ?? call.state);
  const name = event.name || toolNameOf(call);
  const next: ToolPart = {
    ...call,
    ...(call.type === 'dynamic-tool' ? { type: call.type, toolName: name } : { type: `tool-${name}` }),
    ...withoutUndefined({ title, input, output, errorText, providerExecuted, toolMetadata }),
    state,
    approval: approvalAfter(call, event),
    preliminary: state === 'output-available' && (event.preliminary ?? call.preliminary) ? true : undefined,
  };
  if (providerMetadata && state.startsWith('output')) next.resultProviderMetadata = providerMetadata;
  else if (providerMetadata) next.callProviderMetadata = providerMetadata;
  if (state === 'output-available') next.errorText = undefined;
  if (state === 'output-error') {
    next.output = undefined;
    next.errorText ??= '';
  }
  return withoutUndefined(next);
}

/** Writes tool events into the parts of their calls. */
export class ToolCalls {
  /** The latest call with each id. */
  private readonly byId = new Map<string, Call>();
  private readonly all: Call[] = [];
  /** The calls whose input is still arriving. */
  private readonly inputs = new Map<Call, ToolInput>();
  /** Those of them whose part does not hold the latest input yet. */
  private readonly outdated = new Set<Call>();
  private stepStart: number;

  constructor(private readonly list: PartList) {
    this.stepStart = list.parts.length;
    list.parts.forEach((part, index) => {
      if (isToolPart(part)) this.track({ index, part });
    });
  }

  write(event: ToolEvent): void {
    const call = this.callFor(event);
    const input = this.inputs.get(call);
    if (input && event.inputDelta) {
      input.write(event.inputDelta);
      this.outdated.add(call);
    }
    const part = merged(call.part, event);
    if (input && part.state !== 'input-streaming') {
      part.input = event.input ?? input.final ?? part.input ?? {};
      this.inputs.delete(call);
    }
    this.list.replace(call, part);
    if (event.state === 'cancelled') this.cancel(call);
  }

  nextStep(): void {
    this.stepStart = this.list.parts.length;
  }

  /** Puts half inputs into their parts. Each is a copy of its open path, so this waits until somebody looks. */
  refresh(): void {
    for (const call of this.outdated) {
      const input = this.inputs.get(call)?.partial;
      if (input !== undefined) this.list.replace(call, { ...call.part, input });
    }
    this.outdated.clear();
  }

  /** The model has stopped. Input that is whole by then needs no event to say so. */
  completeInputs(): void {
    for (const [call, input] of this.inputs) {
      if (input.isWhole) this.write({ type: 'tool', id: call.part.toolCallId, state: 'input-available' });
    }
  }

  /** The stream is over. After a complete one, a call may still be waiting for the page or the reader. */
  end({ isComplete }: { isComplete: boolean }): void {
    if (isComplete) this.completeInputs();
    for (const call of this.all) {
      if (isComplete ? call.part.state === 'input-streaming' : isRunning(call.part)) this.cancel(call);
    }
  }

  private cancel(call: Call): void {
    this.refresh();
    this.inputs.delete(call);
    this.list.replace(call, abandoned(call.part));
  }

  private callFor(event: ToolEvent): Call {
    const known = this.byId.get(event.id);
    if (known && !this.beginsAnother(known, event)) return known;
    const type = event.dynamic ? ({ type: 'dynamic-tool', toolName: '' } as const) : ({ type: 'tool-' } as const);
    const call = this.list.add<ToolPart>({ ...type, toolCallId: event.id, state: 'input-streaming' });
    this.track(call);
    this.list.onDiscard(() => {
      this.all.pop();
      this.inputs.delete(call);
      if (known) this.byId.set(event.id, known);
      else this.byId.delete(event.id);
    });
    return call;
  }

  /** Some providers number their calls afresh in each step, so new input under a known id may be another call. */
  private beginsAnother({ index, part }: Call, { name, state = 'input-streaming' }: ToolEvent): boolean {
    if (!name || state.startsWith('output') || part.state === 'input-streaming') return false;
    return hasResult(part) || (state === 'input-streaming' && index < this.stepStart && !part.approval);
  }

  private track(call: Call): void {
    this.byId.set(call.part.toolCallId, call);
    this.all.push(call);
    if (call.part.state === 'input-streaming') this.inputs.set(call, new ToolInput());
  }
}
