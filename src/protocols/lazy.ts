// The built-in protocols whose readers load on first use. Only what detects them loads with the page.
import { isRecord } from '../core/values.js';
import { asText } from './fields.js';
import type { LazyProtocol } from './protocol.js';

export const cohereProtocol: LazyProtocol = {
  name: 'cohere',
  detect: ({ json }) =>
    json.type === 'message-start' || (/^[A-Z_]+$/.test(asText(json.finish_reason)) && isRecord(json.message)),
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
  holdsAppData: true,
};
