import { agUiProtocol } from './ag-ui.js';
import { aiSdkV4Protocol } from './ai-sdk-v4.js';
import { aiSdkProtocol } from './ai-sdk.js';
import { anthropicProtocol } from './anthropic.js';
import { deltaProtocol } from './delta.js';
import { geminiProtocol } from './gemini.js';
import * as lazy from './lazy.js';
import { ollamaProtocol } from './ollama.js';
import { openAiChatProtocol } from './openai-chat.js';
import { openAiResponsesProtocol } from './openai-responses.js';
import { outkitProtocol } from './outkit.js';
import { ownJsonProtocol } from './own-json.js';
import type { AnyProtocol } from './protocol.js';
import { plainTextProtocol, tokenProtocol } from './text.js';

/** In the order of detection: the looser a protocol's test, the later it stands. */
export const PROTOCOLS: readonly AnyProtocol[] = [
  lazy.langGraphProtocol,
  lazy.langServeProtocol,
  outkitProtocol,
  // The AI SDK's calls have the same type names as Cohere's.
  lazy.cohereProtocol,
  aiSdkProtocol,
  aiSdkV4Protocol,
  openAiChatProtocol,
  openAiResponsesProtocol,
  anthropicProtocol,
  // An ADK event may hold Gemini's token counts.
  lazy.adkProtocol,
  geminiProtocol,
  lazy.geminiInteractionsProtocol,
  lazy.bedrockProtocol,
  ollamaProtocol,
  agUiProtocol,
  lazy.a2aProtocol,
  lazy.n8nProtocol,
  lazy.difyProtocol,
  lazy.flowiseProtocol,
  // It looks at any depth, and AG-UI and A2A carry its messages too.
  lazy.a2uiProtocol,
  deltaProtocol,
  ownJsonProtocol(),
  tokenProtocol,
  plainTextProtocol,
];
