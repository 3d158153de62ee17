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
  outcome: 'completed' | 'stopped' | 'failed';
  finishReason?: string;
  /** The sum over the steps that finished. */
  usage: Required<Pick<Usage, 'inputTokens' | 'outputTokens' | 'totalTokens'>>;
  /** The answer's text, without reasoning. */
  text: string;
  /** The history that it answers. */
  messages: UIMessage[];
  chatId?: string;
  request: Request;
}

/** A `ToolLoopAgent`, or anything else with the AI SDK's `Agent` interface. */
export interface ChatAgent {
  readonly tools: object | undefined;
  stream(call: never): PromiseLike<unknown>;
}

export interface ChatHandlerOptions<Tools extends ToolSet = ToolSet> extends HandlerOptions {
  model?: LanguageModel;
  /** In place of `model`, `tools` and `system`. */
  agent?: ChatAgent;
  tools?: Tools;
  system?: string;
  /** Tried in order whenever the one before fails ahead of its first output. */
  fallbackModels?: readonly LanguageModel[];
  /** Milliseconds of silence after which a model gives way to the next of `fallbackModels`. */
  fallbackAfter?: number;
  /** The most model calls in one answer, whatever `stopWhen` says; 5 by default. */
  maxSteps?: number;
  /** Ends the answer for good: the chat offers Continue only at `maxSteps`. */
  stopWhen?: StopCondition<NoInfer<Tools>> | StopCondition<NoInfer<Tools>>[];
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
  /** Keeps a serverless function alive until the answer and `onFinish` are done. */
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
