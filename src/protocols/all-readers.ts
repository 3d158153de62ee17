// Hands every lazy protocol its reader, so that nothing waits for a load. Only entries of the package import this.
import { createCohereReader } from './cohere.js';
import { createLangGraphReader } from './langgraph.js';
import * as lazy from './lazy.js';

lazy.cohereProtocol.createReader = createCohereReader;
lazy.langGraphProtocol.createReader = createLangGraphReader;
