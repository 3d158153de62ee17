// Turns the handler's options into one call of `streamText` or of an agent, the same under `ai` 6 and 7.
import type { StopCondition, streamText, ToolSet, UIMessage } from 'ai';
import { controllerUnder } from '../http/abort.js';
import type { Report } from '../http/handler.js';
import type { Sdk, StreamTextSettings } from '../optional-types.js';
import { knowsToolApproval } from '../sdk.js';
import { withFallbacks } from './fallback.js';
import { DEFAULT_MAX_STEPS, type ChatHandlerOptions } from './options.js';

type Settings = StreamTextSettings & { toolApproval?: object; prepareCall?: unknown };
type Result = ReturnType<typeof streamText>;

/** The reason in the `abort` chunk of an agent that was ended at `maxSteps`. */
export const STEP_LIMIT = 'The step limit was reached.';

/** `onStopWhen` is called if a condition of the developer's ends the answer, as opposed to `maxSteps`. */
export type ModelCall = (abortSignal: AbortSignal, onStopWhen: () => void) => Promise<Result>;

/** An option that is not given must not undo the same one in `settings` or in the agent. */
function given(settings: Settings): Settings {
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

function watched(condition: StopCondition<ToolSet>, onMet: () => void): StopCondition<ToolSet> {
  return async (progress) => {
    const isMet = await condition(progress);
    if (isMet) onMet();
    return isMet;
  };
}

/** Holds any agent to the limit, by the two means that the `Agent` interface promises. */
function abortAtStep(
  maxSteps: number,
  signal: AbortSignal,
  onStepFinish: Settings['onStepFinish'],
): Settings & { abortSignal: AbortSignal } {
  const controller = controllerUnder(signal);
  let steps = 0;
  return {
    abortSignal: controller.signal,
    onStepFinish(step) {
      if (++steps >= maxSteps && step.toolCalls.length) controller.abort(new DOMException(STEP_LIMIT, 'AbortError'));
      return onStepFinish?.(step);
    },
  };
}

export async function prepareCall(
  sdk: Sdk,
  options: ChatHandlerOptions,
  history: UIMessage[],
  report: Report,
): Promise<ModelCall> {
  const {
    agent,
    model,
    system,
    prepareStep,
    toolApproval,
    fallbackModels = [],
    maxSteps = DEFAULT_MAX_STEPS,
  } = options;
  // A `ToolLoopAgent` keeps its settings here, and lets those of a call override them.
  const agentSettings = (agent as { settings?: Settings } | undefined)?.settings;
  const own: Settings = {
    ...options.settings,
    ...given({ model, system, prepareStep, toolApproval, tools: options.tools }),
    ...given({ experimental_toolApprovalSecret: options.approvalSecret }),
  };
  const all = { ...agentSettings, ...own };
  if (all.toolApproval && !knowsToolApproval(sdk)) {
    throw new Error(
      'ai 6 ignores "toolApproval" and would run the tool. Set "needsApproval" on the tool, or use ai 7.',
    );
  }

  const tools = (agent?.tools ?? all.tools) as ToolSet | undefined;
  // A call that was stopped, or whose approval was never answered, has no result, and providers reject that.
  const messages = await sdk.convertToModelMessages(history, { tools, ignoreIncompleteToolCalls: true });
  const call = {
    // Errors are reported as they pass into the UI stream. Without this the SDK would log them too.
    onError: () => {},
    ...own,
    messages,
  };
  if (fallbackModels.length) {
    call.model = withFallbacks(sdk, [all.model!, ...fallbackModels], options.fallbackAfter, report);
  }
  const conditions = [all.stopWhen ?? [], options.stopWhen ?? []].flat();
  const mayIgnoreStopWhen = !agentSettings || !!agentSettings.prepareCall;
  return async (abortSignal, onStopWhen) => {
    const stopWhen = [sdk.stepCountIs(maxSteps), ...conditions.map((condition) => watched(condition, onStopWhen))];
    if (!agent) return sdk.streamText({ ...call, stopWhen, abortSignal } as never);
    const limit = mayIgnoreStopWhen ? abortAtStep(maxSteps, abortSignal, own.onStepFinish) : { abortSignal };
    return (await agent.stream({ ...call, stopWhen, ...limit } as never)) as Result;
  };
}
