// A tool's error is masked before the model reads it, and not only on its way to the browser. The browser's copy is the
// next request's history, and Claude refuses thinking that was signed over a different one.
import type { StreamTextTransform, TextStreamPart, ToolSet, UIMessage } from 'ai';
import { isToolPart } from '../../message/parts.js';
import { readPart } from '../../message/read-part.js';
import { toolNameOf } from '../../message/tool-part.js';
import type { Report } from '../http/handler.js';
import type { ChatHandlerOptions } from './options.js';

const MASKED_FAILURE = 'Something went wrong on the server.';
/** These errors say what the model got wrong in its own call, which it needs to know in order to correct it. */
const MODEL_MISTAKES = ['AI_InvalidToolInputError', 'AI_NoSuchToolError'];

/** Its message is what both the model and the browser are told. Its cause is what was thrown. */
export class ToolFailure extends Error {
  /** `ai` 6 gives the model an error's message, and `ai` 7 this. */
  override toString(): string {
    return this.message;
  }
}

export type MaskFailure = (error: unknown, toolName: string) => ToolFailure;

export function createMask({ toolErrorText }: ChatHandlerOptions, report: Report): MaskFailure {
  function textOf(error: unknown, toolName: string): string | undefined {
    try {
      return toolErrorText?.(error, { toolName });
    } catch (fault) {
      report(fault);
      return undefined;
    }
  }
  return (error, toolName) =>
    error instanceof ToolFailure ? error : new ToolFailure(textOf(error, toolName) || MASKED_FAILURE, { cause: error });
}

/** The SDK makes each step's history from the transformed stream, and every `Agent` takes a transform. */
export function maskingTransform(mask: MaskFailure): StreamTextTransform<ToolSet> {
  /** An invalid call carries its error, and a `tool-error` then repeats it. Both must read the same. */
  const invalidCalls = new Map<string, ToolFailure>();

  function masked(part: TextStreamPart<ToolSet>): TextStreamPart<ToolSet> {
    if (part.type === 'tool-call' && part.invalid) {
      const { error: cause } = part;
      const isMistake = cause instanceof Error && MODEL_MISTAKES.includes(cause.name);
      const error = isMistake ? new ToolFailure(cause.message, { cause }) : mask(cause, part.toolName);
      invalidCalls.set(part.toolCallId, error);
      return { ...part, error };
    }
    if (part.type !== 'tool-error' || part.providerExecuted) return part;
    const error = invalidCalls.get(part.toolCallId) ?? mask(part.error, part.toolName);
    invalidCalls.delete(part.toolCallId);
    return { ...part, error };
  }

  return () => new TransformStream({ transform: (part, output) => output.enqueue(masked(part)) });
}

const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> => Symbol.asyncIterator in Object(value);

/** The same tool, which throws only what `mask` makes of its errors. */
function maskedTool(tool: ToolSet[string], mask: (error: unknown) => ToolFailure): ToolSet[string] {
  async function* maskedOutputs(outputs: AsyncIterable<unknown>): AsyncGenerator<unknown> {
    try {
      yield* outputs;
    } catch (error) {
      throw mask(error);
    }
  }
  function execute(...call: unknown[]): unknown {
    try {
      const result: unknown = tool.execute && Reflect.apply(tool.execute, tool, call);
      if (isAsyncIterable(result)) return maskedOutputs(result);
      return Promise.resolve(result).catch((error) => Promise.reject(mask(error)));
    } catch (error) {
      throw mask(error);
    }
  }
  return tool.execute ? { ...tool, execute } : tool;
}

/**
 * An approved call runs before the first step, and its result reaches the model past any transform. This gives `tools`
 * with those of such calls masked, or nothing if the history has no such call.
 */
export function withApprovedMasked(tools: ToolSet, history: UIMessage[], mask: MaskFailure): ToolSet | undefined {
  const parts = history.flatMap((message) => message.parts.flatMap((part) => readPart(part) ?? []));
  const approved = parts.filter(isToolPart).filter(({ state }) => state === 'approval-responded');
  const names = new Set(approved.map(toolNameOf));
  if (!names.size) return undefined;
  return Object.fromEntries(
    Object.entries(tools).map(([name, tool]) => [
      name,
      names.has(name) ? maskedTool(tool, (error) => mask(error, name)) : tool,
    ]),
  );
}
