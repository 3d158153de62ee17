import { TOOL_STATES } from '../blocks/definitions/tool.js';
import type { Props } from '../core/types.js';
import { isRecord } from '../core/values.js';
import { asRecords, asText } from '../protocols/fields.js';
import type { UIMessagePart } from './parts.js';
import { upgradeOf } from './v4-parts.js';

/** The fields that each type of part cannot do without. All of them hold text. */
function requiredFields(type: string): string[] {
  if (type === 'text' || type === 'reasoning') return ['text'];
  if (type === 'file') return ['url', 'mediaType'];
  if (type === 'source-url') return ['url'];
  if (type === 'dynamic-tool') return ['toolCallId', 'toolName'];
  return type.startsWith('tool-') ? ['toolCallId'] : [];
}

/**
 * Takes a part from outside, such as from storage, or gives `undefined` for what is no part. Fields and types that we
 * do not know are kept as they are, so that they go back to the server that wrote them.
 */
export function readPart(value: unknown): UIMessagePart | undefined {
  if (!isRecord(value) || typeof value.type !== 'string') return undefined;
  const part: Props = { ...value };
  const required = upgradeOf(value) ? [] : requiredFields(value.type);
  for (const name of required) part[name] = asText(part[name]);
  const isCall = required.includes('toolCallId');
  if (isCall && !TOOL_STATES.some((state) => state === part.state)) part.state = 'input-available';
  if (value.type === 'text' && part.citations !== undefined) part.citations = asRecords(part.citations);
  if (value.type === 'file' && part.filename !== undefined) part.filename = asText(part.filename);
  // What the kit reads of a part without a check of its own has been checked above.
  return part as UIMessagePart;
}
