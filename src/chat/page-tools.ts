import { asRecord } from '../protocols/fields.js';
import type { MessagePart } from './message.js';
import { callOf, withOutcome } from './tool-parts.js';

/** By name. Each gets the call's input, and returns its result as JSON data or throws. */
export type PageTools = Record<string, (input: never, context: { toolCallId: string; signal: AbortSignal }) => unknown>;

export const hasTool = (tools: PageTools | undefined, name: string): boolean => !!tools && Object.hasOwn(tools, name);

/** Whether the page is to run this call now. One that asked for approval must have got it. */
export function isDue(part: MessagePart, tools?: PageTools): boolean {
  const isReady =
    part.state === 'input-available' || (part.state === 'approval-responded' && !!asRecord(part.approval).approved);
  return isReady && !part.providerExecuted && hasTool(tools, callOf(part).name);
}

/** The call with its result. What a tool throws goes to the model, which may do something else. */
export async function runTool(part: MessagePart, tools: PageTools, signal: AbortSignal): Promise<MessagePart> {
  const { id, name, input } = callOf(part);
  try {
    const output = await tools[name]!(input as never, { toolCallId: id, signal });
    return withOutcome(part, { output: JSON.parse(JSON.stringify(output) ?? 'null') });
  } catch (error) {
    return withOutcome(part, { errorText: error instanceof Error ? error.message : String(error) });
  }
}
