import { isLoopback } from '../../server/http/loopback.js';
import { endpointOf, type CompletionsSettings } from '../../server/upstream.js';
import { messageOf, UsageError } from '../base/command.js';

export interface ModelSettings extends CompletionsSettings {
  system?: string;
}

/** For `parseArgs`. There is none for the key, which would show in the process list and the shell's history. */
export const MODEL_FLAGS = {
  'base-url': { type: 'string' },
  model: { type: 'string' },
  system: { type: 'string' },
} as const;

type Flags = Partial<Record<keyof typeof MODEL_FLAGS, string>>;
type Environment = Record<string, string | undefined>;

/** `OPENAI_API_KEY` is often set for other programs, so it goes only where it is meant to, or stays on this machine. */
function apiKeyFor(baseUrl: string, env: Environment): string | undefined {
  const takesOpenAiKey =
    baseUrl === env.OPENAI_BASE_URL || new URL(baseUrl).origin === 'https://api.openai.com' || isLoopback(baseUrl);
  const apiKey = (env.OUTKIT_API_KEY || (takesOpenAiKey ? env.OPENAI_API_KEY : undefined))?.trim();
  if (apiKey && /[^ -~]/.test(apiKey)) throw new UsageError('The API key holds a line break or a non-ASCII character.');
  return apiKey;
}

/** The model that the flags, or else the environment, name. `undefined` where they ask for none. */
export function readModelSettings(flags: Flags, env: Environment): ModelSettings | undefined {
  const ownBaseUrl = flags['base-url'] || env.OUTKIT_BASE_URL;
  const baseUrl = ownBaseUrl || env.OPENAI_BASE_URL;
  const model = flags.model || env.OUTKIT_MODEL;
  // `OPENAI_BASE_URL` alone asks for nothing, since it may be set for another program.
  if (!ownBaseUrl && !model) return undefined;
  if (!baseUrl) throw new UsageError('Name the server with --base-url or OUTKIT_BASE_URL.');
  if (!model) throw new UsageError('Name the model with --model or OUTKIT_MODEL.');
  try {
    endpointOf({ baseUrl, model });
  } catch (error) {
    throw new UsageError(`${messageOf(error)} An example: --base-url http://127.0.0.1:11434/v1`);
  }
  return { baseUrl, model, apiKey: apiKeyFor(baseUrl, env), system: flags.system || env.OUTKIT_SYSTEM };
}
