// An app expects a tool's result as its server gave it. Many backends pass on only a piece of that, or write it as text.
import { isRecord, tryParse, type Props } from '../../core/values.js';
import { asRecord, asText } from '../../data/as-type.js';

const CONTENT_TYPES: unknown[] = ['text', 'image', 'audio', 'resource', 'resource_link'];

function isContent(value: unknown): value is Props {
  if (!isRecord(value) || !CONTENT_TYPES.includes(value.type)) return false;
  return [value.text, value.data, value.uri, asRecord(value.resource).uri].some((body) => typeof body === 'string');
}

const isContentList = (value: unknown): value is Props[] => Array.isArray(value) && value.every(isContent);

/** Python writes `null` for a field that is not set, which an app's own checks refuse. */
const withoutNulls = (fields: Props): Props =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value != null));

/** `value` as a whole result, if it is one. */
function wholeResultOf(value: unknown): Props | undefined {
  const { content, structured_content, is_error, ...rest } = asRecord(value);
  const { structuredContent = structured_content, isError = is_error } = rest;
  if (!isContentList(content) && !isRecord(structuredContent)) return undefined;
  const blocks = isContentList(content) ? content.map(withoutNulls) : [];
  return withoutNulls({ ...rest, content: blocks, structuredContent, isError });
}

/** A server that gives structured content is to repeat it as JSON text, so it can be had back from that. */
function resultOfContent(content: Props[]): Props {
  const json = content.length === 1 ? tryParse(asText(content[0]?.text)) : undefined;
  const structuredContent = isRecord(json) ? json : undefined;
  return wholeResultOf(json) ?? withoutNulls({ content: content.map(withoutNulls), structuredContent });
}

/** The `CallToolResult` that comes nearest to a call's output, which must be JSON data. */
export function toolResultOf(output: unknown): Props {
  const value = typeof output === 'string' ? (tryParse(output) ?? output) : output;
  // Google's ADK wraps a result in an object of its own.
  const whole = wholeResultOf(value) ?? wholeResultOf(asRecord(value).result);
  if (whole) return whole;
  if (isContent(value) && value.type === 'text') return resultOfContent([value]);
  if (isContentList(value) && value.length) return resultOfContent(value);
  return resultOfContent([{ type: 'text', text: typeof output === 'string' ? output : JSON.stringify(output) }]);
}
