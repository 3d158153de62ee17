// Turns the handler's options into one call of `streamText` or of an agent, the same under `ai` 6 and 7.
import type { StopCondition, streamText, ToolSet, UIMessage } from 'ai';
import { childController } from '../http/abort.js';
import type { Report } from '../http/handler.js';
import type { Sdk, StreamTextSettings } from '../optional-types.js';
import { knowsToolApproval } from '../sdk.js';
import { withFallbacks } from './fallback.js';
import { DEFAULT_MAX_STEPS, type ChatAgent, type ChatHandlerOptions } from './options.js';
import { createMask, maskingTransform, withApprovedMasked } from './tool-failures.js';

type Settings = StreamTextSettings & { toolApproval?: object; prepareCall?: unknown };
type Result = ReturnType<typeof streamText>;

/** The reason in the `abort` chunk of an agent that was ended at `maxSteps`. */
export const STEP_LIMIT = 'The step limit was reached.';

/** `onStopWhen` is called if a condition of the developer's ends the answer, as opposed to `maxSteps`. */
export type ModelCall = (abortSignal: AbortSignal, onStopWhen: () => void) => Promise<Result>;

/** An option that is not given must not undo the same one in `settings` or in the agent. */
function withoutUndefined(settings: Settings): Settings {
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

/** The same condition, which also calls `onMet` when it holds. */
function observed(condition: StopCondition<ToolSet>, onMet: () => void): StopCondition<ToolSet> {
  return async (progress) => {
    const isMet = await condition(progress);
    if (isMet) onMet();
    return isMet;
  };
}

/** A `ToolLoopAgent` keeps its settings in a field that its type does not show. Those of a call override them. */
function settingsOf(agent: ChatAgent | undefined): Settings | undefined {
  return agent && 'settings' in agent ? (agent.settings as Settings) : undefined;
}

/** Holds an agent to `maxSteps` through `abortSignal` and `onStepFinish`, which every `Agent` must honour. */
function abortAtStep(
  maxSteps: number,
  signal: AbortSignal,
  onStepFinish: Settings['onStepFinish'],
): Settings & { abortSignal: AbortSignal } {
  const controller = childController(signal);
  let steps = 0;
  return {
    abortSignal: controller.signal,
    onStepFinish(step) {
      steps++;
      if (steps >= maxSteps && step.toolCalls.length) controller.abort(new DOMException(STEP_LIMIT, 'AbortError'));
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
  const { agent, model, system, prepareStep, toolApproval, maxSteps = DEFAULT_MAX_STEPS } = options;
  const agentSettings = settingsOf(agent);
  const handlerSettings: Settings = {
    ...options.settings,
    ...withoutUndefined({ model, system, prepareStep, toolApproval, tools: options.tools }),
    ...withoutUndefined({ experimental_toolApprovalSecret: options.approvalSecret }),
  };
  const settings = { ...agentSettings, ...handlerSettings };
  if (settings.toolApproval && !knowsToolApproval(sdk)) {
    throw new Error(
      'ai 6 ignores "toolApproval" and would run the tool. Set "needsApproval" on the tool, or use ai 7.',
    );
  }

  // `ChatAgent` types its tools loosely, so that an agent of either version of the SDK fits.
  const tools = (agent?.tools ?? settings.tools) as ToolSet | undefined;
  // A call that was stopped, or whose approval was never answered, has no result, and providers reject that.
  const messages = await sdk.convertToModelMessages(history, { tools, ignoreIncompleteToolCalls: true });
  const mask = createMask(options, report);
  const call = {
    // Errors are reported as they pass into the UI stream. Without this the SDK would log them too.
    onError: () => {},
    ...handlerSettings,
    ...withoutUndefined({ tools: tools && withApprovedMasked(tools, history, mask) }),
    experimental_transform: [handlerSettings.experimental_transform ?? [], maskingTransform(mask)].flat(),
    messages,
  };
  if (options.fallbackModels?.length) {
    if (!settings.model) throw new Error('"fallbackModels" needs a model to fall back from, and the agent has none.');
    call.model = withFallbacks(sdk, settings.model, options, report);
  }
  const conditions = [settings.stopWhen ?? [], options.stopWhen ?? []].flat();
  // Only a `ToolLoopAgent` takes `stopWhen` from a call, and its `prepareCall` can still drop it.
  const mayIgnoreStopWhen = !agentSettings || Boolean(agentSettings.prepareCall);
  return async (abortSignal, onStopWhen) => {
    const stopWhen = [sdk.stepCountIs(maxSteps), ...conditions.map((condition) => observed(condition, onStopWhen))];
    // The two versions of the SDK type a call differently, so these casts leave its checking to the SDK.
    if (!agent) return sdk.streamText({ ...call, stopWhen, abortSignal } as never);
    const limit = mayIgnoreStopWhen
      ? abortAtStep(maxSteps, abortSignal, handlerSettings.onStepFinish)
      : { abortSignal };
    return (await agent.stream({ ...call, stopWhen, ...limit } as never)) as Result;
  };
}
