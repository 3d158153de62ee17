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
