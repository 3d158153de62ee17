import { isCutShort } from '../../message/answer.js';
import { OutkitError } from '../../core/errors.js';
import type { OutkitStreamResult } from '../../core/types.js';
import { createStream } from '../../stream/index.js';

export interface SavedAnswer extends OutkitStreamResult {
  /** Why the answer is not whole, if it is not. */
  fault?: string;
}

/** What `curl -i` puts before a body. */
const HTTP_HEADS = /^(HTTP\/[\d.]+ \d{3}.*\n(.+\n)*\n)+/;
const SSE_START = /^\s*((id|retry)?:.*\n+)*(data|event):/;
const LEADING_COMMENTS = /^(\s*(\/\/.*|#.*|\/\*[^]*?\*\/))+/;
const NO_SSE_FIELD = /^(?!(data|event|id|retry)?:).+/m;
const FRONT_MATTER = /^---\n([\w-]+:.*\n(?:.+\n)*?)---(?=\n)/;

/** Prose may open with `data:` or `event:` too. */
const onlyLooksLikeSse = (text: string): boolean =>
  SSE_START.test(text) && NO_SSE_FIELD.test(text) && !/^data: ?[{[]/m.test(text);

function responseOf(text: string, extension: string, status: number): Response {
  const withType = (body: string, type: string): Response =>
    new Response(body, { status: status >= 400 && status < 600 ? status : 200, headers: { 'content-type': type } });
  if (SSE_START.test(text)) return withType(text, 'text/event-stream');
  const isJson = /^\.(json[cl]?|ndjson)$/.test(extension);
  return isJson ? withType(text.replace(LEADING_COMMENTS, ''), 'application/json') : withType(text, 'text/plain');
}

/** Reads markdown, block JSON or a stream of any protocol. Throws where it holds nothing to show. */
export async function readAnswer(saved: string, extension: string, protocol?: string): Promise<SavedAnswer> {
  const isMarkdown = /^\.(md|markdown)$/.test(extension);
  const [heads = '', lastHead = ''] = (!isMarkdown && HTTP_HEADS.exec(saved)) || [];
  const text = saved.slice(heads.length).replace(FRONT_MATTER, '```yaml\n$1```');
  if (!text.trim()) throw new Error('The input is empty.');

  const isText = isMarkdown || onlyLooksLikeSse(text);
  const stream = createStream({}, { protocol: protocol ?? (isText ? 'text' : undefined), maxBytes: Infinity });
  await stream.feedResponse(responseOf(text, extension, Number(lastHead.split(/\s/)[1]))).catch((error) => {
    if (!(error instanceof OutkitError)) throw error;
  });
  const { blocks, design, error, finishReason } = stream;
  // The stream's own advice is for a live request.
  const failure = error?.message.replace(/ (Try again|Check the URL.*)\.$/, '');
  const earlyEnd = isCutShort(finishReason) ? `The answer ends early (${finishReason}).` : undefined;
  const fault = failure ?? earlyEnd;
  if (!blocks.length && finishReason === 'refusal') throw new Error('The model refused, and wrote nothing.');
  if (!blocks.length) throw new Error(fault ?? 'The input holds no answer.');
  return { blocks, design, fault };
}
