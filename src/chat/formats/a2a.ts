// An A2A message over JSON-RPC. The agent keeps the history, so a request holds only the new message.
import type { Props } from '../../core/types.js';
import { createId } from '../../message/message.js';
import type { FilePart } from '../../message/parts.js';
import { textOfParts } from '../../message/text.js';
import { asRecord } from '../../protocols/fields.js';
import type { ChatRequest, RequestFormat } from './format.js';
import { actionOf } from './surface-action.js';

/** An agent sends A2UI only to a client that asks for this extension, and names a catalogue that it knows. */
const A2UI_EXTENSIONS = ['v0.9.1', 'v0.9']
  .map((version) => `https://a2ui.org/a2a-extension/a2ui/${version}`)
  .join(', ');
const A2UI_CATALOGS = ['v0_9/catalogs/basic/catalog', 'v0_9_1/catalogs/basic/catalog', 'v0_9/basic_catalog'].map(
  (name) => `https://a2ui.org/specification/${name}.json`,
);
const A2UI_METADATA = { mimeType: 'application/a2ui+json' };
const BASE64_URL = /^data:[^,]*;base64,/;

/** All that differs between the versions. */
interface Dialect {
  headers: Record<string, string>;
  method: string;
  message: Props;
  text(text: string): Props;
  file(file: FilePart, bytes?: string): Props;
  action(message: Props): Props;
}

const VERSION_1: Dialect = {
  headers: { 'A2A-Version': '1.0', 'A2A-Extensions': A2UI_EXTENSIONS },
  method: 'SendStreamingMessage',
  message: { role: 'ROLE_USER' },
  text: (text) => ({ text }),
  file: ({ url, mediaType, filename }, raw) => ({ ...(raw ? { raw } : { url }), mediaType, filename }),
  action: (message) => ({ data: [message], mediaType: A2UI_METADATA.mimeType, metadata: A2UI_METADATA }),
};

const VERSION_0_3: Dialect = {
  headers: { 'X-A2A-Extensions': A2UI_EXTENSIONS },
  method: 'message/stream',
  message: { kind: 'message', role: 'user' },
  text: (text) => ({ kind: 'text', text }),
  file: ({ url: uri, mediaType: mimeType, filename: name }, bytes) => ({
    kind: 'file',
    file: { ...(bytes ? { bytes } : { uri }), mimeType, name },
  }),
  // In this version `data` must be an object, so it cannot be the list that A2UI asks for.
  action: (data) => ({ kind: 'data', data, metadata: A2UI_METADATA }),
};

function partsOf({ messages }: ChatRequest, dialect: Dialect): Props[] {
  const action = actionOf(messages);
  if (action) return [dialect.action(action.message)];
  const parts = messages.findLast(({ role }) => role === 'user')?.parts ?? [];
  const text = textOfParts(parts);
  const files = parts
    .filter((part) => part.type === 'file')
    .map((file) => dialect.file(file, BASE64_URL.test(file.url) ? file.url.replace(BASE64_URL, '') : undefined));
  return text ? [dialect.text(text), ...files] : files;
}

function formatOf(dialect: Dialect): RequestFormat {
  return {
    headers: dialect.headers,
    offers: { edit: false, continue: false },
    body(request) {
      // An answer's metadata has a `taskId` only while that task waits for the reader.
      const { contextId, taskId } =
        request.messages.map(({ metadata }) => asRecord(metadata)).findLast((each) => each.contextId) ?? {};
      const metadata = {
        a2uiClientCapabilities: { 'v0.9': { supportedCatalogIds: A2UI_CATALOGS } },
        ...actionOf(request.messages)?.metadata,
      };
      const parts = partsOf(request, dialect);
      const message = { ...dialect.message, messageId: createId(), parts, contextId, taskId, metadata };
      return { jsonrpc: '2.0', id: createId(), method: dialect.method, params: { message } };
    },
  };
}

export const a2aFormat = formatOf(VERSION_1);
export const oldA2aFormat = formatOf(VERSION_0_3);
