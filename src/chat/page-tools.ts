import type { ToolPart } from '../message/parts.js';
import { toolNameOf, toolPropsOf, withOutcome } from '../message/tool-part.js';
import type { ToolDeclaration } from './formats/format.js';

type PageTool = (input: never, context: { toolCallId: string; signal: AbortSignal }) => unknown;

/** By name. Each gets the call's input, and returns its result as JSON data or throws. */
export type PageTools = Record<string, PageTool | (Omit<ToolDeclaration, 'name'> & { execute: PageTool })>;

export function declarationsOf(tools: PageTools | undefined): ToolDeclaration[] {
  return Object.entries(tools ?? {}).map(([name, tool]) =>
    typeof tool === 'function' ? { name } : { name, description: tool?.description, parameters: tool?.parameters },
  );
}

/** A model chooses the name, so one that every object has, such as `constructor`, must find nothing. */
export function pageToolNamed(tools: PageTools | undefined, name: string): PageTool | undefined {
  const tool = tools && Object.hasOwn(tools, name) ? tools[name] : undefined;
  return typeof tool === 'function' ? tool.bind(tools) : tool?.execute.bind(tool);
}

/** The tool that the page is to run for this call now, if any. A call that asked for approval must have got it. */
export function dueTool(call: ToolPart, tools?: PageTools): PageTool | undefined {
  const isReady = call.state === 'input-available' || (call.state === 'approval-responded' && call.approval?.approved);
  return isReady && !call.providerExecuted ? pageToolNamed(tools, toolNameOf(call)) : undefined;
}

/** The call with its result. What a tool throws goes to the model, which may do something else. */
export async function runTool(call: ToolPart, tool: PageTool, signal: AbortSignal): Promise<ToolPart> {
  try {
    // Each tool declares its own type of input, which only the server's schema can vouch for.
    const output = await tool(toolPropsOf(call).input as never, { toolCallId: call.toolCallId, signal });
    return withOutcome(call, { output: JSON.parse(JSON.stringify(output) ?? 'null') });
  } catch (error) {
    return withOutcome(call, { errorText: error instanceof Error ? error.message : String(error) });
  }
}
