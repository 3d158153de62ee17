import type { Usage } from '../../protocols/events.js';
import { checkLimits, type HandlerOptions } from '../http/handler.js';
import type {
  LanguageModel,
  PrepareStep,
  StopCondition,
  StreamTextSettings,
  ToolSet,
  UIMessage,
} from '../optional-types.js';
import type { RedisClients } from '../resume/clients.js';

/** How an answer ended. */
export interface ChatFinish {
  /** Whether the answer came to its end, was stopped or failed. */
  outcome: 'completed' | 'stopped' | 'failed';
  /** Why the model stopped, in the AI SDK's words. */
  finishReason?: string;
  /** The token counts of the steps that finished. Providers report none for a step that is stopped. */
  usage: Required<Pick<Usage, 'inputTokens' | 'outputTokens' | 'totalTokens'>>;
  /** The answer's text, without reasoning. */
  text: string;
  /** The history that it answers. */
  messages: UIMessage[];
  /** The `id` that the request carried. */
  chatId?: string;
  /** The request that asked for the answer. */
  request: Request;
}

/** A `ToolLoopAgent`, or anything else with the AI SDK's `Agent` interface. */
export interface ChatAgent {
  readonly tools: object | undefined;
  stream(call: never): PromiseLike<unknown>;
}

/** What `createChatHandler` takes. It needs a `model` or an `agent`. */
export interface ChatHandlerOptions<Tools extends ToolSet = ToolSet> extends HandlerOptions {
  /** A language model of the AI SDK. */
  model?: LanguageModel;
  /** A `ToolLoopAgent` or another `Agent`, in place of `model`, `tools` and `system`. */
  agent?: ChatAgent;
  /** The tools that the model may call, as for `streamText`. */
  tools?: Tools;
  /** The model's instructions. */
  system?: string;
  /** Models to try in order when one fails before its first output in a step. `onError` gets each failure. */
  fallbackModels?: readonly LanguageModel[];
  /** Milliseconds of silence after which a model gives way to the next of `fallbackModels`. */
  fallbackAfter?: number;
  /** The most model calls in one answer, whatever `stopWhen` or the agent says; 5 by default. */
  maxSteps?: number;
  /** Conditions that end the answer for good. The chat offers Continue only at `maxSteps`. */
  stopWhen?: StopCondition<NoInfer<Tools>> | StopCondition<NoInfer<Tools>>[];
  /** Changes the settings before each step, as for `streamText`. */
  prepareStep?: PrepareStep<NoInfer<Tools>>;
  /** The approval policy of `ai` 7. Under 6, which would ignore it, every request fails instead. */
  toolApproval?: object;
  /** Signs approval requests, so that a browser can approve only a call that the model made. */
  approvalSecret?: string;
  /** What the model and the browser are both told when a tool throws. Where it gives no text, they get a general one. */
  toolErrorText?: (error: unknown, call: { toolName: string }) => string | undefined;
  /** More for `streamText`, such as `temperature`, `output` or `providerOptions`. */
  settings?: StreamTextSettings;
  /** Milliseconds for the whole answer; 300,000 by default. */
  timeout?: number;
  /** Keeps an answer going when its connection drops: `true` in this process, or on Redis for several. */
  resume?: boolean | RedisClients;
  /** Keeps a serverless function alive until the answer and `onFinish` are done, as Next.js's `after` does. */
  waitUntil?: (work: Promise<unknown>) => void;
  /** Called once for each answer, however it ends. */
  onFinish?: (finish: ChatFinish) => unknown;
}

export const DEFAULT_MAX_STEPS = 5;
export const DEFAULT_TIMEOUT = 300_000;

export function checkOptions(options: ChatHandlerOptions): void {
  const { model, agent, tools, system } = options;
  if (!model && !agent) throw new TypeError('createChatHandler needs a "model" or an "agent".');
  if (agent && (model || tools || system)) {
    throw new TypeError('An agent has its own model, tools and instructions. Set them there, not beside "agent".');
  }
  const needsSettings = options.fallbackModels?.length || options.toolApproval || options.approvalSecret;
  if (agent && !('settings' in agent) && needsSettings) {
    throw new TypeError('"fallbackModels", "toolApproval" and "approvalSecret" need a model or a ToolLoopAgent.');
  }
  checkLimits(options, 'maxSteps', 'maxBodyBytes', 'timeout', 'fallbackAfter');
}
