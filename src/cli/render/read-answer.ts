import { isCutShort } from '../../protocols/events.js';
import { OutkitError } from '../../core/errors.js';
import type { OutkitStreamResult } from '../../core/types.js';
import { createStream } from '../../stream/index.js';

export interface SavedAnswer extends OutkitStreamResult {
  /** Why the answer is not whole, if it is not. */
  fault?: string;
}

const MARKDOWN_EXTENSIONS = ['.md', '.markdown'];
const JSON_EXTENSIONS = ['.json', '.jsonc', '.jsonl', '.ndjson'];

/** The status line and headers that `curl -i` prints, once for each redirect. It captures the last status. */
const HTTP_HEADS = /^(?:HTTP\/[\d.]+ (\d{3}).*\n(?:.+\n)*\n)+/;
const SSE_START = /^\s*((id|retry)?:.*\n+)*(data|event):/;
const NON_SSE_LINE = /^(?!(data|event|id|retry)?:).+/m;
const JSON_DATA_LINE = /^data: ?[{[]/m;
const FENCE_LINE = /^```/m;
/** Comments of the kinds that people put at the top of a JSON file. */
const LEADING_COMMENTS = /^(\s*(\/\/.*|#.*|\/\*[^]*?\*\/))+/;
/** YAML front matter, which markdown would show as a rule and a heading. It is shown as code instead. */
const FRONT_MATTER = /^---\n([\w-]+:.*\n(?:.+\n)*?)---(?=\n)/;

/** Prose may open with `data:` or `event:` too. */
const onlyLooksLikeSse = (text: string): boolean =>
  SSE_START.test(text) && NON_SSE_LINE.test(text) && !JSON_DATA_LINE.test(text);

/** Takes the HTTP heads off a capture. Only an error's status is kept, because any other body is read alike. */
function splitCapture(saved: string): { body: string; status: number } {
  const [heads = '', lastStatus] = HTTP_HEADS.exec(saved) ?? [];
  const status = Number(lastStatus);
  return { body: saved.slice(heads.length), status: status >= 400 && status < 600 ? status : 200 };
}

/** The response that a server would have sent this text in. */
function responseOf(text: string, extension: string, status: number): Response {
  const withType = (body: string, type: string): Response =>
    new Response(body, { status, headers: { 'content-type': type } });
  if (SSE_START.test(text)) return withType(text, 'text/event-stream');
  // A model that was asked for JSON often wraps it in a fence, with words around that.
  const isJson = JSON_EXTENSIONS.includes(extension) && !FENCE_LINE.test(text);
  return isJson ? withType(text.replace(LEADING_COMMENTS, ''), 'application/json') : withType(text, 'text/plain');
}

/** Reads markdown, block JSON or a stream of any protocol. Throws where it holds nothing to show. */
export async function readAnswer(saved: string, extension: string, protocol?: string): Promise<SavedAnswer> {
  const isMarkdown = MARKDOWN_EXTENSIONS.includes(extension);
  const { body, status } = isMarkdown ? { body: saved, status: 200 } : splitCapture(saved);
  const text = body.replace(FRONT_MATTER, '```yaml\n$1```');
  if (!text.trim()) throw new Error('The input is empty.');

  const isText = isMarkdown || onlyLooksLikeSse(text);
  const stream = createStream({}, { protocol: protocol ?? (isText ? 'text' : undefined), maxBytes: Infinity });
  await stream.feedResponse(responseOf(text, extension, status)).catch((error) => {
    // The stream keeps its own error, which is read below.
    if (!(error instanceof OutkitError)) throw error;
  });
  const { blocks, design, error, finishReason } = stream;
  // The advice at the end of an error's message fits a live request, not a file.
  const failure = error?.message.replace(/ (Try again|Check the URL.*)\.$/, '');
  const earlyEnd = isCutShort(finishReason) ? `The answer ends early (${finishReason}).` : undefined;
  const fault = failure ?? earlyEnd;
  if (!blocks.length && finishReason === 'refusal') throw new Error('The model refused, and wrote nothing.');
  if (!blocks.length) throw new Error(fault ?? 'The input holds no answer.');
  return { blocks, design, fault };
}
