// The parts of AI SDK 4. A message keeps them as they came, for the server that wrote them. They show as today's would.
import type { Props } from '../core/types.js';
import { asRecord, asText, embeddedFile } from '../protocols/fields.js';
import type { UIMessagePart } from './parts.js';

/** What `part` would be today, if it is one of version 4 that has since changed its shape. */
export function upgradeOf(part: Props): UIMessagePart | undefined {
  const { type, toolInvocation, reasoning, source, mimeType, data } = part;
  if (type === 'reasoning' && typeof reasoning === 'string' && !('text' in part)) return { type, text: reasoning };
  if (type === 'file' && mimeType && !('url' in part)) return embeddedFile(mimeType, data);
  if (type === 'source') {
    const { id, url, title } = asRecord(source);
    return { type: 'source-url', sourceId: asText(id), url: asText(url), title: asText(title) };
  }
  if (type !== 'tool-invocation' || 'toolCallId' in part) return undefined;
  const { toolCallId, toolName, state, args, result } = asRecord(toolInvocation);
  return {
    type: `tool-${asText(toolName)}`,
    toolCallId: asText(toolCallId),
    state: state === 'result' ? 'output-available' : 'input-available',
    input: args,
    output: result,
  };
}
