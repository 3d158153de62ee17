// Hands every lazy protocol its reader, so that nothing waits for a load. Only entries of the package import this.
import { createA2aReader } from './a2a.js';
import { createA2uiReader } from './a2ui.js';
import { createAdkReader } from './adk.js';
import { createBedrockReader } from './bedrock.js';
import { createCohereReader } from './cohere.js';
import { createDifyReader } from './dify.js';
import { createFlowiseReader } from './flowise.js';
import { createGeminiInteractionsReader } from './gemini-interactions.js';
import { createLangGraphReader } from './langgraph.js';
import { createLangServeReader } from './langserve.js';
import * as lazy from './lazy.js';
import { createN8nReader } from './n8n.js';

lazy.a2aProtocol.createReader = createA2aReader;
lazy.a2uiProtocol.createReader = createA2uiReader;
lazy.adkProtocol.createReader = createAdkReader;
lazy.bedrockProtocol.createReader = createBedrockReader;
lazy.cohereProtocol.createReader = createCohereReader;
lazy.difyProtocol.createReader = createDifyReader;
lazy.flowiseProtocol.createReader = createFlowiseReader;
lazy.geminiInteractionsProtocol.createReader = createGeminiInteractionsReader;
lazy.langGraphProtocol.createReader = createLangGraphReader;
lazy.langServeProtocol.createReader = createLangServeReader;
lazy.n8nProtocol.createReader = createN8nReader;
