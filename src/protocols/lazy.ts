// The built-in protocols whose readers load on first use. Only what detects them loads with the page.
import { isRecord } from '../core/values.js';
import { asRecord, asText } from './fields.js';
import type { LazyProtocol } from './protocol.js';

export const cohereProtocol: LazyProtocol = {
  name: 'cohere',
  detect: ({ json }) =>
    json.type === 'message-start' ||
    isRecord(asRecord(json.delta).message) ||
    (/^[A-Z_]+$/.test(asText(json.finish_reason)) && isRecord(json.message)),
  load: async () => (await import('./cohere.js')).createCohereReader,
};

/** The events that only LangGraph names so, each with a mark that its data has. */
const LANGGRAPH_EVENTS: [name: RegExp, data: RegExp][] = [
  // LangServe's first event is the same but for `attempt`.
  [/^metadata$/, /"attempt"/],
  [/^messages(\/partial|\/complete|\||$)/, /"type"/],
  [/^(values|updates)(\||$)/, /"(messages|__interrupt__)"/],
];

export const langGraphProtocol: LazyProtocol = {
  name: 'langgraph',
  detect: ({ name, data, json }) =>
    LANGGRAPH_EVENTS.some(([event, mark]) => event.test(name || asText(json.event)) && mark.test(data)),
  load: async () => (await import('./langgraph.js')).createLangGraphReader,
  endsAtClose: true,
  holdsAppData: true,
};

const BEDROCK_EVENT = /^(messageStart|contentBlock(Start|Delta)|\w+Exception)$/;

export const bedrockProtocol: LazyProtocol = {
  name: 'bedrock',
  detect: ({ json, name }) =>
    [name, ...Object.keys(asRecord(json.event ?? json))].some((key) => BEDROCK_EVENT.test(key)) ||
    !!(json.stopReason && asRecord(json.output).message),
  load: async () => (await import('./bedrock.js')).createBedrockReader,
};

export const geminiInteractionsProtocol: LazyProtocol = {
  name: 'gemini-interactions',
  detect: ({ json }) => /^(interaction|step|content)\./.test(asText(json.event_type)) || json.object === 'interaction',
  load: async () => (await import('./gemini-interactions.js')).createGeminiInteractionsReader,
};

export const adkProtocol: LazyProtocol = {
  name: 'adk',
  detect: ({ json }) => !!json.author && ('invocationId' in json || 'invocation_id' in json),
  load: async () => (await import('./adk.js')).createAdkReader,
  endsAtClose: true,
};

export const a2aProtocol: LazyProtocol = {
  name: 'a2a',
  detect({ json }) {
    const result = asRecord(json.result ?? json);
    const { task, statusUpdate, artifactUpdate, message, msg } = result;
    const { status, artifact, role, messageId } = asRecord(
      task ?? statusUpdate ?? artifactUpdate ?? message ?? msg ?? result,
    );
    return (
      !!(asRecord(status).state ?? asRecord(artifact).parts) || (!!messageId && /^(ROLE_)?agent$/i.test(asText(role)))
    );
  },
  load: async () => (await import('./a2a.js')).createA2aReader,
};

export const a2uiProtocol: LazyProtocol = {
  name: 'a2ui',
  // The last three are those of version 0.8, which the reader says it cannot show.
  detect: ({ data }) =>
    /[{,]\s*"((create|delete)Surface|update(Components|DataModel)|surfaceUpdate|dataModelUpdate|beginRendering)"\s*:\s*\{/.test(
      data,
    ),
  load: async () => (await import('./a2ui.js')).createA2uiReader,
  endsAtClose: true,
};

export const n8nProtocol: LazyProtocol = {
  name: 'n8n',
  detect: ({ json }) => /^(begin|item|end)$/.test(asText(json.type)) && 'nodeId' in asRecord(json.metadata),
  load: async () => (await import('./n8n.js')).createN8nReader,
  endsAtClose: true,
};

const DIFY_EVENT = /^(agent_(message|thought)|message_(end|replace)|workflow_started)$/;

export const difyProtocol: LazyProtocol = {
  name: 'dify',
  detect: ({
    json: {
      event,
      answer,
      mode,
      code,
      task_id: taskId,
      workflow_run_id: runId,
      message_id: messageId,
      conversation_id: chatId,
    },
  }) =>
    DIFY_EVENT.test(asText(event)) ||
    !!(taskId && (runId ?? (event && (messageId ?? chatId)))) ||
    (typeof answer === 'string' && (event === 'message' || !!(mode && messageId))) ||
    (event === 'error' && !!code),
  load: async () => (await import('./dify.js')).createDifyReader,
};

/** Other servers use the plain words too, so these count only with text as their `data`. */
const FLOWISE_TEXT_EVENT = /^(start|token|thinking|error)$/;
const FLOWISE_EVENT = /^(agent(Flow|Reasoning)|nextAgent|(used|called)Tools|sourceDocuments)/;

export const flowiseProtocol: LazyProtocol = {
  name: 'flowise',
  detect: ({ json: { event, data, text, question, chatId } }) =>
    FLOWISE_EVENT.test(asText(event)) ||
    (FLOWISE_TEXT_EVENT.test(asText(event)) && typeof data === 'string') ||
    (typeof text === 'string' && !!question && !!chatId),
  load: async () => (await import('./flowise.js')).createFlowiseReader,
};

export const langServeProtocol: LazyProtocol = {
  name: 'langserve',
  detect: ({ name, json }) =>
    (name === 'metadata' && 'run_id' in json) ||
    (name === 'data' && json.type === 'AIMessageChunk') ||
    ('output' in json && 'run_id' in asRecord(json.metadata)),
  load: async () => (await import('./langserve.js')).createLangServeReader,
  holdsAppData: true,
};
